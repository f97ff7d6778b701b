package instances

import "io"

const (
	AlongLength        FirstCut = "length"
	AlongWidth         FirstCut = "width"
	AnyWay             FirstCut = "any"
	Centimetres        Unit     = "cm"
	Inches             Unit     = "in"
	MaxCapacity        Capacity = -1
	MaxDemand                   = 10000000
	MaxItems                    = 10000
	MaxLength          Length   = 10000000000000000
	MaxPiecesPerObject          = 10000
	Metres             Unit     = "m"
	Millimetres        Unit     = "mm"
	Whole              Length   = 1000000000
)

var (
	ErrNoCapacity error
	ErrNoStock    error
)

type BarGenerator struct {
	Items  int
	Stock  int
	V1     float64
	V2     float64
	Demand int
}

func (BarGenerator) Generate(seed int, count int) ([]Instance, error) { panic(nil) }

type Capacity int

func (Capacity) String() string                   { panic(nil) }
func (Capacity) MarshalJSON() ([]byte, error)     { panic(nil) }
func (*Capacity) UnmarshalJSON(data []byte) error { panic(nil) }

type ColumnError struct {
	Header []string
	Rows   [][]string
	Guess  map[string]int
}

func (*ColumnError) Error() string { panic(nil) }

func ColumnRoles() []string { panic(nil) }

type Example struct {
	About    string
	Instance Instance
}

func Examples() []Example { panic(nil) }

type FirstCut string

type Instance struct {
	Name       string
	Material   string
	Unit       Unit
	Fractions  bool
	Stock      Size
	Capacity   Capacity
	SawHeight  Length
	Thickness  Length
	Kerf       Length
	Trim       Length
	FirstCut   FirstCut
	MaxSurplus *Surplus
	Items      []Item
}

func (Instance) Title() string                                 { panic(nil) }
func (Instance) IsPanel() bool                                 { panic(nil) }
func (Instance) StackLimit() int                               { panic(nil) }
func (Instance) MostPieces(item int) (int, bool)               { panic(nil) }
func (*Instance) UnmarshalJSON(data []byte) error              { panic(nil) }
func (Instance) Format(l Length) string                        { panic(nil) }
func (Instance) FormatSize(length Length, width Length) string { panic(nil) }
func (Instance) ParseLength(text string) (Length, error)       { panic(nil) }
func (Instance) Validate() error                               { panic(nil) }

type Item struct {
	Label  string
	Length Length
	Width  Length
	Demand int
	Fixed  bool
}

func (Item) MarshalJSON() ([]byte, error)     { panic(nil) }
func (*Item) UnmarshalJSON(data []byte) error { panic(nil) }

type Length int64

func (Length) Float() float64                   { panic(nil) }
func (Length) String() string                   { panic(nil) }
func (Length) MarshalJSON() ([]byte, error)     { panic(nil) }
func (*Length) UnmarshalJSON(data []byte) error { panic(nil) }

type Note struct {
	Text    string
	Warning bool
}

type OptionError struct {
	Flag  string
	Value string
	Err   error
}

func (*OptionError) Error() string { panic(nil) }
func (*OptionError) Unwrap() error { panic(nil) }

type Order struct {
	Jobs  []Instance
	Notes []Note
}

type Overrides struct {
	Stock      string
	Capacity   string
	SawHeight  string
	Thickness  string
	Kerf       string
	Trim       string
	FirstCut   string
	MaxSurplus string
	Unit       string
	NoRotate   bool
}

func (Overrides) Check() error                        { panic(nil) }
func (Overrides) Apply(in Instance) (Instance, error) { panic(nil) }

type PanelGenerator struct {
	Stock      Range
	StockShape int
	Size       Range
	Shape      int
	Items      Range
	Demand     Range
}

func (PanelGenerator) Generate(seed int, count int) ([]Instance, error) { panic(nil) }

type Range struct {
	Min int
	Max int
}

func (Range) String() string { panic(nil) }

func Read(name string, r io.Reader, options ReadOptions) (Order, error) { panic(nil) }

type ReadOptions struct {
	Overrides
	Material string
	Map      string
	Decimal  string
	Sheet    string
}

func (ReadOptions) Check() error { panic(nil) }

type Size struct {
	Length Length
	Width  Length
}

func (*Size) UnmarshalJSON(data []byte) error { panic(nil) }

type Surplus struct {
	Amount  int
	Percent bool
}

func (Surplus) String() string                   { panic(nil) }
func (Surplus) MarshalJSON() ([]byte, error)     { panic(nil) }
func (*Surplus) UnmarshalJSON(data []byte) error { panic(nil) }

type Unit string

func Write(w io.Writer, jobs ...Instance) error { panic(nil) }
