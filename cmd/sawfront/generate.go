package main

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"sawfront/instances"
)

func newGenerateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "generate bars|panels",
		Short: "Write random orders, as CUTGEN1 and 2DCPackGen define them",
		Example: `  sawfront generate bars --seed 7 --items 40 | sawfront solve - -c 7
  sawfront generate panels --seed 7 --items 20 --shape 11 -o panels.json`,
		Args: cobra.ArbitraryArgs,
		RunE: func(*cobra.Command, []string) error { return usagef("generate takes bars or panels") },
	}
	cmd.AddCommand(newBarsCommand(), newPanelsCommand())
	return cmd
}

func newBarsCommand() *cobra.Command {
	var g instances.BarGenerator
	cmd := newGeneratorCommand(&g, &cobra.Command{
		Use:     "bars",
		Short:   "Write orders for bars, by CUTGEN1",
		Example: "  sawfront generate bars --seed 1994 --items 10 --stock 1000 --v1 0.375 --v2 0.625 --demand 50",
	})
	set := cmd.Flags()
	set.IntVar(&g.Items, "items", 20, "draw `N` lengths; equal ones merge")
	set.IntVar(&g.Stock, "stock", 10000, "`LENGTH` of the bar")
	set.Float64Var(&g.V1, "v1", 0.01, "the shortest item, as a `SHARE` of the bar")
	set.Float64Var(&g.V2, "v2", 0.2, "the longest item, as a `SHARE` of the bar")
	set.IntVar(&g.Demand, "demand", 100, "`N` pieces of an item, on average")
	return cmd
}

func newPanelsCommand() *cobra.Command {
	g := instances.PanelGenerator{
		Stock: instances.Range{Min: 100, Max: 200}, Size: instances.Range{Min: 25, Max: 100},
		Items: instances.Range{Min: 20, Max: 20}, Demand: instances.Range{Min: 10, Max: 200},
	}
	cmd := newGeneratorCommand(&g, &cobra.Command{
		Use:   "panels",
		Short: "Write orders for panels, by 2DCPackGen",
		Long: `Write orders for panels, by 2DCPackGen. A RANGE is one number, or two such as 25-100.

A shape, from 1 to 16, says how the sides of a rectangle spread over their range. With the spreads
small, large, medium and extreme counted from 0, the length takes (shape-1) mod 4 and the width
(shape-1) div 4: 1 is small and square, 6 large and square, 11 medium and square.`,
		Example: "  sawfront generate panels --seed 7 --items 30 --stock 2000-2800 --size 200-900 --shape 11",
	})
	set := cmd.Flags()
	set.Var((*rangeFlag)(&g.Items), "items", "number of items")
	set.Var((*rangeFlag)(&g.Stock), "stock", "each side of the panel")
	set.IntVar(&g.StockShape, "stock-shape", 10, "shape `N` of the panel")
	set.Var((*rangeFlag)(&g.Size), "size", "each side of an item")
	set.IntVar(&g.Shape, "shape", 11, "shape `N` of the items")
	set.Var((*rangeFlag)(&g.Demand), "demand", "pieces of an item")
	return cmd
}

type generator interface {
	Generate(seed, count int) ([]instances.Instance, error)
}

// newGeneratorCommand gives a command what both generators share.
func newGeneratorCommand(g generator, cmd *cobra.Command) *cobra.Command {
	var seed, count int
	var out output
	set := cmd.Flags()
	set.SortFlags = false
	set.IntVar(&seed, "seed", 1, "start `N` of the random numbers")
	set.IntVar(&count, "count", 1, "draw `N` orders from the one seed; several make a JSON array")
	out.define(set, "write to `FILE` instead of standard output")
	cmd.Args = files(0, 0)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		orders, err := g.Generate(seed, count)
		if err != nil {
			return err
		}
		return out.write(cmd, func(w io.Writer) error { return instances.Write(w, orders...) })
	}
	return cmd
}

// rangeFlag is a flag such as 25-100, or 25 for 25-25.
type rangeFlag instances.Range

func (r *rangeFlag) Type() string   { return "RANGE" }
func (r *rangeFlag) String() string { return instances.Range(*r).String() }

func (r *rangeFlag) Set(text string) error {
	from, to, isRange := strings.Cut(text, "-")
	if !isRange {
		to = from
	}
	least, err1 := strconv.Atoi(from)
	most, err2 := strconv.Atoi(to)
	*r = rangeFlag{Min: least, Max: most}
	return errors.Join(err1, err2)
}
