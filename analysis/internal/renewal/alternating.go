package renewal

import (
	"math"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/laplace"
)

// Start is the state of a machine when the clock starts.
type Start uint8

// The starts: at the end of a repair, at a failure, or at an arbitrary moment.
const (
	StartUp Start = iota
	StartDown
	StartSteady
)

// Machine is an alternating renewal process: up times and repairs follow each other, all independent (paper B).
type Machine struct {
	Up, Down dist.Distribution
	Start    Start
}

func (m Machine) meanCycle() float64 { return m.Up.Mean() + m.Down.Mean() }

// Availability is the long-run share of time up, K = Tp/(Tp+Ta).
func (m Machine) Availability() float64 { return m.Up.Mean() / m.meanCycle() }

// Unavailability is 1 − K, without the subtraction.
func (m Machine) Unavailability() float64 { return m.Down.Mean() / m.meanCycle() }

// MissionLimit is the long-run chance of being up throughout a mission: ∫(1−F) from its length on, over Tp+Ta.
func (m Machine) MissionLimit(mission float64) float64 {
	return meanExcess(m.Up, mission) / m.meanCycle()
}

// VarianceSlope is the long-run growth of the variance of downtime, (Var(up)·Ta² + Var(down)·Tp²)/(Tp+Ta)³.
func (m Machine) VarianceSlope() float64 {
	up, down := m.Availability(), m.Unavailability()
	return (m.Up.Variance()*down*down + m.Down.Variance()*up*up) / m.meanCycle()
}

// Asymptotes gives the lines that the expected numbers of failures and finished repairs approach, B (18).
func (m Machine) Asymptotes() (failures, repairs Asymptote) {
	cycle := m.meanCycle()
	whole := Asymptote{1 / cycle, ((m.Up.Variance()+m.Down.Variance())/(cycle*cycle) - 1) / 2}
	failures, repairs = whole, whole
	switch m.Start {
	case StartUp:
		failures.Intercept += m.Unavailability()
	case StartDown:
		repairs.Intercept += m.Availability()
	case StartSteady:
		failures.Intercept, repairs.Intercept = 0, 0
	}
	return failures, repairs
}

// Model gives a machine's behaviour at any time, from transforms that it prepares once.
type Model struct {
	Machine
	precision laplace.Precision
	// failures counts on the clock of up time, and repairs on the clock of down time.
	failures, repairs *Counter
}

// Model prepares the machine for computing.
func (m Machine) Model(precision laplace.Precision) *Model {
	return &Model{m, precision, Process{Gap: m.Up}.Counter(precision), Process{Gap: m.Down}.Counter(precision)}
}

// Mission gives the function p(t): the chance of being up throughout (t, t+length), B (12).
//
// An up time that began u ago lasts the mission with chance 1−F(u+length). The transform of that,
// times the transform of the starts of up times, is the transform of p.
func (m *Model) Mission(length float64) func(t float64) laplace.Estimate {
	survival := m.Up.Survival(length)
	if m.Start == StartSteady || survival < 1e-100 {
		return func(float64) laplace.Estimate { return laplace.Estimate{Value: m.MissionLimit(length)} }
	}
	remainder := laplace.OfRemainder(m.Up, length, m.precision)
	return func(t float64) laplace.Estimate {
		switch {
		case t == 0 && m.Start == StartUp:
			return laplace.Estimate{Value: survival}
		case t == 0:
			return laplace.Estimate{}
		}
		state := m.At(t)
		rest := remainder.Along(state.line)
		share := state.invert(smallCount, func(p cyclePoint) complex128 {
			return laplace.Over(rest.First(p.j + 1)[p.j].Complement*p.upStarts, p.s)
		})
		return clamp(laplace.Estimate{Value: survival * share.Value, Error: survival * share.Error}, 1)
	}
}

// State is a machine's behaviour up to one time t.
type State struct {
	model    *Model
	line     laplace.Line
	up, down *laplace.Samples
	terms    int
	resolved bool
}

// At gives the state at t ≥ 0.
func (m *Model) At(t float64) *State {
	return &State{model: m, line: laplace.Line{T: t, Precision: m.precision}}
}

// cyclePoint holds the transforms at the j-th point s of a line.
type cyclePoint struct {
	j        int
	s        complex128
	up, down laplace.Point
	// cycles is 1/(1−fg). upStarts and downStarts are those of the moments at which up times and
	// repairs begin, the one at time 0 included.
	cycles, upStarts, downStarts complex128
}

// invert finds the function of time that has the given transform. All of them are 0 at t = 0 unless the caller says otherwise.
func (s *State) invert(floor float64, formula func(cyclePoint) complex128) laplace.Estimate {
	if s.line.T == 0 {
		return laplace.Estimate{}
	}
	if s.up == nil {
		s.up, s.down = s.model.failures.gap.Along(s.line), s.model.repairs.gap.Along(s.line)
		s.terms, s.resolved = rippleTerms(s.line, s.model.Up, s.model.Down)
	}
	if !s.resolved {
		return laplace.Estimate{Error: math.Inf(1)}
	}
	return s.line.Invert(s.terms, floor, func(n int) []complex128 {
		values, downs := make([]complex128, n), s.down.First(n)
		for j, up := range s.up.First(n) {
			p := cyclePoint{j: j, s: s.line.At(j), up: up, down: downs[j], cycles: laplace.Over(1, up.Plus(downs[j]).Complement)}
			p.upStarts, p.downStarts = p.cycles, p.cycles*up.Value
			if s.model.Start == StartDown {
				p.upStarts, p.downStarts = p.cycles*p.down.Value, p.cycles
			}
			values[j] = formula(p)
		}
		return values
	})
}
