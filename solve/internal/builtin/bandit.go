package builtin

// bandit shares a worker's time among the searches, in step with what each has gained lately.
type bandit struct {
	arms [3]struct {
		gain, work float64 // recent, both fading
		credit     float64 // work that it is owed
	}
}

var tFloor = [3]float64{tune("f0", 0.15), tune("f1", 0.3), tune("f2", 0.1)}

// memory is the work after which a gain counts for a third.
const memory = 100e6

func (b *bandit) choose() (best int) {
	for j := range b.arms {
		if b.arms[j].credit > b.arms[best].credit {
			best = j
		}
	}
	return best
}

func (b *bandit) record(chosen int, gain float64, steps int64) {
	work := float64(steps)
	b.arms[chosen].gain += min(gain, 3)
	b.arms[chosen].work += work
	b.arms[chosen].credit -= work
	var rates [len(b.arms)]float64
	total, free := 0.0, 1.0
	for j := range b.arms {
		arm := &b.arms[j]
		fade := memory / (memory + work)
		arm.gain, arm.work = arm.gain*fade, arm.work*fade
		rates[j] = (arm.gain + tFloor[j]) / (arm.work + tFloor[j]*memory/10)
		total, free = total+rates[j], free-tFloor[j]
	}
	for j := range b.arms {
		b.arms[j].credit += work * (tFloor[j] + free*rates[j]/total)
	}
}
