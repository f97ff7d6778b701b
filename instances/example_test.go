package instances_test

import (
	"fmt"
	"log"
	"strings"

	"sawfront/instances"
)

func ExampleRead() {
	const list = `Part;Length (mm);Width (mm);Thickness;Qty;Material
Side;720;560;18;8;White
Door;716;396,5;18;8;White
Back;716;796;4;4;White
Total;;;;20;`

	options := instances.ReadOptions{Overrides: instances.Overrides{Stock: "2750x1850", SawHeight: "80"}}
	order, err := instances.Read("kitchen.csv", strings.NewReader(list), options)
	if err != nil {
		log.Fatal(err)
	}
	for _, job := range order.Jobs {
		fmt.Printf("%s: stacks of %d\n", job.Title(), job.StackLimit())
		for _, item := range job.Items {
			fmt.Printf("  %d %s, %s\n", item.Demand, item.Label, job.FormatSize(item.Length, item.Width))
		}
	}
	// Output:
	// White, 18 mm: stacks of 4
	//   8 Side, 720 × 560
	//   8 Door, 716 × 396.5
	// White, 4 mm: stacks of 20
	//   4 Back, 716 × 796
}
