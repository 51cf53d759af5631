package whatif

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/internal/list"
)

const (
	// Groups of a size are taken for shared stops if there are over beyondChance times as many as chance gives,
	// and chance would give so many less often than chanceLevel.
	beyondChance = 3
	chanceLevel  = 0.01
)

// Start is the beginning of a stop, on a clock that all the machines share.
type Start struct {
	At      float64
	Machine int
	// Stop is the caller's number for it.
	Stop int
}

// Together finds the groups of stops that began within a window of each other, on different machines, and not by chance.
// Span is the time in which they could begin, and resolution the step of the clock.
//
// In a large fleet some stops always begin together. So it finds the smallest size of group that is far commoner than
// independent machines would make it, and gives the groups of at least that size.
func Together(starts []Start, window, resolution, span float64) [][]Start {
	slices.SortStableFunc(starts, func(a, b Start) int { return cmp.Compare(a.At, b.At) })
	var groups [][]Start
	for rest := starts; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].At-rest[0].At <= window && !hasMachine(rest[:n], rest[n].Machine) {
			n++
		}
		groups = append(groups, rest[:n])
		rest = rest[n:]
	}
	all := float64(len(starts))
	companions := distuv.Poisson{Lambda: all / span * max(window, resolution)}
	for size := 2; ; size++ {
		groups = slices.DeleteFunc(groups, func(g []Start) bool { return len(g) < size })
		if len(groups) == 0 {
			return nil
		}
		ofSize := list.Where(groups, func(g []Start) bool { return len(g) == size })
		expected := all * companions.Survival(float64(size-2))
		byChance := distuv.Poisson{Lambda: expected}.Survival(float64(len(groups) - 1))
		if expected == 0 || float64(len(ofSize)) > beyondChance*expected && byChance < chanceLevel {
			return groups
		}
	}
}

func hasMachine(group []Start, machine int) bool {
	return slices.ContainsFunc(group, func(s Start) bool { return s.Machine == machine })
}
