package instances

import (
	"embed"
	"encoding/json"
	"fmt"
)

//go:embed examples/*.json
var exampleFiles embed.FS

// Example is a built-in order, ready to solve. Its instance's name identifies it.
type Example struct {
	About    string // one line for a menu
	Instance Instance
}

// Examples returns fresh copies of the built-in orders. The first is the default.
func Examples() []Example {
	return []Example{
		example("wardrobes", "Carcasses and doors for a run of wardrobes, from 18 mm melamine board"),
		example("kitchens", "Base and wall units for two kitchens, with grain on every visible part"),
		example("bookcases", "Birch plywood bookcases and cupboards, in fractional inches"),
		example("bed-frames", "Beech rails, legs and slats, sawn in bundles"),
		example("windows", "Aluminium frame profiles for a row of houses"),
		example("table-frames", "Steel tube for desks, where every cycle is a new setup"),
		example("shop-counters", "MDF counters from two sizes of sheet, with prices, and a rack of offcuts"),
	}
}

func example(name, about string) Example {
	e := Example{About: about}
	data, err := exampleFiles.ReadFile("examples/" + name + ".json")
	if err == nil {
		err = json.Unmarshal(data, &e.Instance)
	}
	if err != nil {
		panic(fmt.Sprintf("built-in example %s: %v", name, err))
	}
	return e
}
