// Package system combines the availabilities of machines into that of the system they form, after
// paper A, section 6, and sorts the causes of its down time.
//
// Paper A is J. Czaplicki and A. Lutyński, "Predykcja współczynnika gotowości systemów transportu
// ciągłego".
package system

// Block is a machine, or parts of which at least K must work.
type Block struct {
	// Machine indexes the system's machines. It counts only in a block without Parts.
	Machine int
	Parts   []Block
	K       int
}

// System is a structure of machines, each of which stands in one place and has its own repair crew.
type System struct {
	Structure Block
	// StopsTogether makes every series a line that cannot fail while it is stopped. Otherwise
	// machines fail and are repaired independently.
	StopsTogether bool
}

// State is the long-run chance of being up and of being down. Both are kept, since either can be too small to subtract from 1.
type State struct{ Up, Down float64 }

// StateOf is the state of something that is down for odds of the time that it is up.
func StateOf(odds float64) State { return State{1 / (1 + odds), 1 / (1 + 1/odds)} }

func (s State) odds() float64 { return s.Down / s.Up }

// State is the system's, given each machine's mean repair time over its mean up time.
func (s System) State(odds []float64) State { return s.stateOf(s.Structure, odds) }

func (s System) stateOf(b Block, odds []float64) State {
	n := len(b.Parts)
	switch {
	case n == 0:
		return StateOf(odds[b.Machine])
	case b.K == n && s.StopsTogether:
		// Each hour of running brings each part's own share of repair: K = 1/(1 + Σ Ta/Tp).
		total := 0.0
		for _, part := range b.Parts {
			total += s.stateOf(part, odds).odds()
		}
		return StateOf(total)
	case b.K <= n-b.K:
		up, down := atLeast(b.K, n, func(i int) (float64, float64) {
			part := s.stateOf(b.Parts[i], odds)
			return part.Up, part.Down
		})
		return State{up, down}
	}
	down, up := atLeast(n-b.K+1, n, func(i int) (float64, float64) {
		part := s.stateOf(b.Parts[i], odds)
		return part.Down, part.Up
	})
	return State{up, down}
}

// atLeast gives the chance that k or more of n independent events happen, and that fewer do.
func atLeast(k, n int, event func(i int) (yes, no float64)) (enough, fewer float64) {
	exactly := make([]float64, k)
	exactly[0] = 1
	for i := range n {
		yes, no := event(i)
		enough += exactly[k-1] * yes
		for count := k - 1; count > 0; count-- {
			exactly[count] = exactly[count]*no + exactly[count-1]*yes
		}
		exactly[0] *= no
	}
	for _, p := range exactly {
		fewer += p
	}
	return enough, fewer
}

// Gains gives, for each machine, how much the availability would rise if that one never failed.
func (s System) Gains(odds []float64) []float64 {
	now := s.State(odds)
	gains := make([]float64, len(odds))
	for i := range odds {
		gains[i] = max(now.Down-s.stateWith(odds, i, 0).Down, 0)
	}
	return gains
}

// stateWith is the state with one machine's odds changed for the while.
func (s System) stateWith(odds []float64, machine int, changed float64) State {
	kept := odds[machine]
	odds[machine] = changed
	state := s.State(odds)
	odds[machine] = kept
	return state
}
