package words

import (
	"errors"
	"fmt"
	"strings"

	"sawfront/instances"
	"sawfront/internal/remedy"
	"sawfront/internal/shop"
)

// Fields speaks of settings as the explorer shows them.
type Fields struct{}

// names holds the settings that are not "the Saw height setting" for saw-height, and so on.
var names = map[remedy.Setting]string{
	"no-rotate": "the Rotation setting", "max-surplus": "the Surplus limit", "capacity": "the Saw capacity",
	"min-offcut": "a Least offcut", "label-sheet": "the size",
	"map": "Map", "sheet": "Sheet", "decimal": "Decimal mark", "unit": "Unit",
	"material": "--material", // only the command line has it
}

// Name returns the field of a setting.
func (Fields) Name(s remedy.Setting) string {
	if name, ok := names[s]; ok {
		return name
	}
	return "the " + Capitalised(spaced(s)) + " setting"
}

// Advise returns what to do in a field.
func (f Fields) Advise(r remedy.Remedy) string {
	switch {
	case r.Setting == "no-rotate":
		return "set Rotation to never"
	case r.Setting == "decimal":
		return "choose the decimal mark"
	case r.Setting == "unit":
		return "choose the unit"
	case r.Setting == "material":
		return "start with " + f.Name(r.Setting)
	case r.Value != "":
		return "set " + Capitalised(spaced(r.Setting)) + " to " + r.Value
	}
	return string(r.Way) + " the " + spaced(r.Setting)
}

func spaced(s remedy.Setting) string { return strings.Join(strings.Split(string(s), "-"), " ") }

// Explain returns an error in the explorer's words, as one line that is safe for the terminal.
func Explain(err error) string {
	if option, ok := errors.AsType[*instances.OptionError](err); ok { // it stands beside its field
		return shop.Safe(fmt.Sprintf("“%s” %s", option.Value, remedy.Word(option.Err, Fields{})))
	}
	return shop.Safe(remedy.Word(err, Fields{}))
}
