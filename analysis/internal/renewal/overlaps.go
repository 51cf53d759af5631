package renewal

import "gonum.org/v1/gonum/stat/distuv"

// Call is a failure in a log.
type Call struct {
	Time    float64
	Machine int
}

// Overlaps is the demand that a log itself shows, had each of its failures been a call-out. It assumes nothing.
type Overlaps struct {
	Callouts
	// Most is the greatest number of call-outs in hand at once, in the whole fleet.
	Most int

	calls []Call
	busy  float64
	// found is the units that a failure found out in the whole fleet.
	found chances
}

// CountOverlaps takes at least one call, in order of time. For a subgroup, each earlier call of
// another machine counts with the chance others.
func CountOverlaps(calls []Call, busy, others float64) Overlaps {
	// A call-out that ends just as the next begins leaves its unit free, whatever the rounding.
	o := Overlaps{calls: calls, busy: busy * (1 - 1e-9)}
	var byOwn []chances
	inHand, oldest, weight := map[int]int{}, 0, 1/float64(len(calls))
	for i, call := range calls {
		for ; oldest < i && call.Time-calls[oldest].Time >= o.busy; oldest++ {
			inHand[calls[oldest].Machine]--
		}
		own := inHand[call.Machine]
		for len(byOwn) <= own {
			byOwn = append(byOwn, nil)
		}
		byOwn[own], o.found = byOwn[own].added(i-oldest-own, weight), o.found.added(i-oldest, weight)
		inHand[call.Machine]++
	}
	if o.Most, o.Callouts = len(o.found), o.found.callouts(); others < 1 {
		o.Callouts = thinned(byOwn, others).callouts()
	}
	return o
}

// thinned adds to each count of a machine's own calls a binomial share of the others'.
func thinned(byOwn []chances, share float64) chances {
	var found chances
	for own, others := range byOwn {
		for n, chance := range others {
			if share == 0 {
				found = found.added(own, chance)
				continue
			}
			for k := 0; k <= n && chance > 0; k++ {
				found = found.added(own+k, chance*distuv.Binomial{N: float64(n), P: share}.Prob(float64(k)))
			}
		}
	}
	return found
}

// Refutes reports whether a model runs deeper than the log can bear: it expects so many failures to
// find exactly Most units out, which none did, that a Poisson count would be zero once in a hundred.
// That is the mark of an event that stops a set of machines and no more, which independent gaps cannot describe.
func (o Overlaps) Refutes(model Callouts) bool {
	const onceInAHundred = 4.6
	return float64(len(o.calls))*(model.AllBusy(o.Most).Value-model.AllBusy(o.Most+1).Value) > onceInAHundred
}

// Doubled is the demand if each failure met, besides its own overlaps, the units out at an independent
// moment of the log: one cluster on top of another. It counts chance overlaps twice, so it errs high.
func (o Overlaps) Doubled() Callouts {
	var out chances
	now, span := o.calls[0].Time, o.calls[len(o.calls)-1].Time+o.busy-o.calls[0].Time
	for begun, ended := 0, 0; ended < len(o.calls); {
		inHand, next := begun-ended, o.calls[ended].Time+o.busy
		if begun < len(o.calls) && o.calls[begun].Time <= next {
			next, begun = o.calls[begun].Time, begun+1
		} else {
			ended++
		}
		out, now = out.added(inHand, (next-now)/span), next
	}
	return o.found.convolved(out).callouts()
}

// SharedEvents counts the times that two or more machines failed together: within so long of the first of them.
func (o Overlaps) SharedEvents(within float64) int {
	events := 0
	for i := 0; i < len(o.calls); {
		first, shared, next := o.calls[i], false, i+1
		for ; next < len(o.calls) && o.calls[next].Time-first.Time <= within*(1+1e-9); next++ {
			shared = shared || o.calls[next].Machine != first.Machine
		}
		if i++; shared {
			events, i = events+1, next
		}
	}
	return events
}
