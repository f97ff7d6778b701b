package solve_test

import (
	"context"
	"fmt"
	"log"

	"sawfront/instances"
	"sawfront/solve"
)

// Two 3 m rails fill a 6 m bar, and so do three 2 m posts. One cycle must put a rail and a post on
// every bar; with two cycles, each has bars of its own.
func ExampleRun() {
	const m = 1000 * instances.Whole
	order := instances.Instance{
		Stock:    instances.Size{Length: 6 * m},
		Capacity: 6,
		Items: []instances.Item{
			{Label: "Rail", Length: 3 * m, Demand: 6},
			{Label: "Post", Length: 2 * m, Demand: 6},
		},
	}
	result, err := solve.Run(context.Background(), order, solve.Options{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, plan := range result.Front {
		fmt.Printf("cycles %d, bars %d, proven %v\n", plan.Cycles, plan.Objects, plan.Proven)
	}
	// Output:
	// cycles 1, bars 6, proven true
	// cycles 2, bars 5, proven true
}

// Updates arrive while the search goes on. Run does not close the channel.
func ExampleRun_updates() {
	updates := make(chan solve.Update)
	go func() {
		for update := range updates {
			log.Println(update.Status, update.Front.Points())
		}
	}()
	result, err := solve.Run(context.Background(), instances.Examples()[0].Instance, solve.Options{Method: solve.FPA}, updates)
	close(updates)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Front.Points())
}
