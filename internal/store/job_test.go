package store

import (
	"reflect"
	"testing"

	"sawfront/solve"
)

func TestByMaterialGathersCapacities(t *testing.T) {
	_, jobs := fixture(t)
	taller := jobs[0]
	taller.Instance.Capacity++
	materials := ByMaterial([]Job{jobs[0], taller, jobs[1]})
	if len(materials) != 2 || len(materials[0]) != 2 || materials[1][0].Instance.Material != "Plywood" {
		t.Errorf("got %+v", materials)
	}
}

func TestOverrideReplacesOneLimitByTheOther(t *testing.T) {
	_, jobs := fixture(t)
	got := Override(jobs[0].Options(), solve.Options{Method: solve.LEC, Effort: 3})
	want := solve.Options{Method: solve.LEC, Engine: solve.Builtin, Zeta: 0.1, Seed: 7, Effort: 3}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
