package store

import (
	"reflect"
	"slices"
	"testing"

	"sawfront/instances"
	"sawfront/solve"
)

func TestResumeKeepsTheOperatorsOrderOfCycles(t *testing.T) {
	_, earlier := fixture(t)
	_, later := fixture(t)
	job := Job{Result: later[0].Result}
	slices.Reverse(job.Front[1].Patterns)
	if !job.Resume(earlier[0]) || job.Chosen != earlier[0].Chosen || job.Cycle != 2 {
		t.Fatalf("resumed on %v, cycle %d", job.Chosen, job.Cycle)
	}
	if !reflect.DeepEqual(job.Front[1].Patterns, earlier[0].Front[1].Patterns) {
		t.Error("cycle 2 now cuts another pattern")
	}
}

func TestResumeRefusesAPlanThatIsGoneOrCannotBeCut(t *testing.T) {
	_, jobs := fixture(t)
	gone, thickBlade := Job{Result: jobs[0].Result}, Job{Result: jobs[0].Result}
	gone.Front = gone.Front[:1]
	thickBlade.Instance.Kerf = 5 * instances.Whole
	for _, job := range []Job{gone, thickBlade} {
		if job.Resume(jobs[0]) || job.Cycle != 0 {
			t.Errorf("resumed at cycle %d", job.Cycle)
		}
	}
}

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
