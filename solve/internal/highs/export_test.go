package highs

// Find is Load without its memory, for a given value of the environment variable.
var Find = find

func (l *Library) Path() string { return l.path }

func (l *Library) Functions() map[string]any { return l.functions() }

// Stopped is closed once HiGHS has left a solve that was cancelled. It is nil if HiGHS was quicker.
func (p *Program) Stopped() <-chan struct{} { return p.left }
