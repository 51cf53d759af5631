package renewal

import "headframe/analysis/internal/dist"

// mostOverlaps is the number of one machine's call-outs at once beyond which a fleet is not computed.
const mostOverlaps = 2000

// Superpose gives the demand of machines that fail independently, each with its own gamma gaps.
//
// A failure is machine i's with a chance in proportion to its rate. It finds out the units for i's own
// earlier failures, counted from a failure, and those for each other machine, counted from a steady
// start. The counts are independent, so their distributions are convolved. In a subgroup each other
// machine takes part with the chance others; the machine's own bursts stay whole.
//
// Several fleets are draws of the parameters, and their demands are averaged.
func Superpose(busy, others float64, fleets ...[]dist.Gamma) Callouts {
	var found chances
	for _, gaps := range fleets {
		one := superposed(gaps, busy, others)
		if one == nil {
			return Callouts{}
		}
		found = found.mixed(one, 1/float64(len(fleets)))
	}
	return found.callouts()
}

func superposed(gaps []dist.Gamma, busy, others float64) chances {
	total := 0.0
	for _, gap := range gaps {
		total += 1 / gap.Mean()
	}
	// Of the machines so far, steady is the count at any moment, and found that at a failure of one of them.
	steady, found := chances{1}, chances(nil)
	for _, gap := range gaps {
		own, other := gammaCounts(gap, busy)
		if own == nil {
			return nil
		}
		other = chances{1 - others}.mixed(other, others)
		found = found.convolved(other).mixed(steady.convolved(own), 1/gap.Mean()/total)
		steady = steady.convolved(other)
	}
	return found
}

// gammaCounts gives the failures within t, from a failure and from a steady start. With S_k the sum of k gaps,
// P(N ≥ k) is P(S_k ≤ t) for the first, and (E(t − S_(k−1))⁺ − E(t − S_k)⁺)/mean for the second.
func gammaCounts(gap dist.Gamma, t float64) (fromFailure, fromSteady chances) {
	tail, steadyTail, slack := 1.0, 1.0, t
	for k := 1.0; k <= mostOverlaps; k++ {
		sum := dist.Gamma{Shape: k * gap.Shape, Rate: gap.Rate}
		next := sum.CDF(t)
		nextSlack := t*next - sum.Mean()*dist.Gamma{Shape: sum.Shape + 1, Rate: gap.Rate}.CDF(t)
		nextSteady := min(max(slack-nextSlack, 0)/gap.Mean(), steadyTail)
		fromFailure, fromSteady = append(fromFailure, max(tail-next, 0)), append(fromSteady, steadyTail-nextSteady)
		if tail, steadyTail, slack = next, nextSteady, nextSlack; max(tail, steadyTail) < negligible {
			return fromFailure, fromSteady
		}
	}
	return nil, nil
}
