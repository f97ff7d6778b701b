package tui

import (
	"context"

	"sawfront/instances"
	"sawfront/solve"
)

type Config struct {
	Path        string
	Example     string
	Read        instances.ReadOptions
	Options     solve.Options
	ObjectPrice float64
	CycleCost   float64
	Capacities  []instances.Capacity
}

func Run(ctx context.Context, config Config) error { panic(nil) }
