package plan

import "sawfront/instances"

type Bounds []Point

func (Bounds) Objects(cycles int) (int, bool)           { panic(nil) }
func (Bounds) Saving(p Point) (objects int, cycles int) { panic(nil) }

func Cycles(objects int, capacity int) int { panic(nil) }

type Front []Plan

func (Front) Points() []Point                { panic(nil) }
func (Front) Within(cycles int) (Plan, bool) { panic(nil) }

func Nondominated(points []Point) []Point { panic(nil) }

type Pattern struct {
	Objects  int
	Cycles   int
	FirstCut instances.FirstCut
	Pieces   []Piece
}

type Piece struct {
	Item   int
	X      instances.Length
	Y      instances.Length
	Length instances.Length
	Width  instances.Length
}

type Plan struct {
	Point
	Proven   bool
	FoundAt  float64
	Methods  []string
	Patterns []Pattern
}

func (Plan) Made(in instances.Instance) []int   { panic(nil) }
func (Plan) Verify(in instances.Instance) error { panic(nil) }

type Point struct {
	Objects int
	Cycles  int
}

func (Point) Covers(q Point) bool { panic(nil) }
