package instances

import (
	"errors"
	"fmt"
)

// modulus is that of Park and Miller's minimal standard generator, which both published generators use.
const modulus = 1<<31 - 1

// stream is the generators' source of random numbers. Published instances depend on its exact sequence.
type stream int64

// next returns a number strictly between 0 and 1.
func (z *stream) next() float64 {
	*z = *z * 16807 % modulus
	return float64(*z) / modulus
}

// Range is the whole numbers from Min to Max, both included.
type Range struct{ Min, Max int }

// at returns the number at a position from 0 to 1 in the range.
func (r Range) at(position float64) int {
	return min(r.Max, r.Min+int(position*float64(r.Max-r.Min+1)))
}

func (r Range) String() string {
	if r.Min == r.Max {
		return fmt.Sprint(r.Min)
	}
	return fmt.Sprintf("%d-%d", r.Min, r.Max)
}

// parameter is a generator's value or range, with the most that it may be. The least is 1.
type parameter struct {
	flag  string
	value Range
	most  int
}

var errBackwards = errors.New("must not start above its end")

func checkParameters(parameters ...parameter) error {
	for _, p := range parameters {
		if p.value.Min < 1 || p.value.Max > p.most {
			return &OptionError{Flag: p.flag, Value: p.value.String(), Err: fmt.Errorf("must be from 1 to %d", p.most)}
		}
		if p.value.Min > p.value.Max {
			return &OptionError{Flag: p.flag, Value: p.value.String(), Err: errBackwards}
		}
	}
	return nil
}

func only(n int) Range { return Range{Min: n, Max: n} }

// batch draws count instances from one stream, as the original programs do, and names them by seed and position.
func batch(kind string, seed, count int, draw func(*stream) (Instance, error)) ([]Instance, error) {
	const mostInstances = 1000
	err := checkParameters(parameter{"seed", only(seed), modulus - 1}, parameter{"count", only(count), mostInstances})
	if err != nil {
		return nil, err
	}
	z, jobs := stream(seed), make([]Instance, count)
	for n := range jobs {
		if jobs[n], err = draw(&z); err != nil {
			return nil, err
		}
		jobs[n].Name = fmt.Sprintf("%s-%d-%d", kind, seed, n+1)
	}
	return jobs, nil
}
