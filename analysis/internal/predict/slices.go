package predict

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"headframe/analysis/internal/exposure"
)

// sliceRecords gives each machine's counts from its fresh start on.
func sliceRecords(p Problem) []exposure.Slices {
	records := make([]exposure.Slices, len(p.Machines))
	edges := evenEdges(p.From, p.To, slicesSeen)
	p.Parallel(len(p.Machines), func(i int) { records[i] = sliceAt(p.Machines[i].Record, p.Machines[i].Since, edges) })
	return records
}

func evenEdges(from, to float64, n int) []float64 {
	edges := floats.Span(make([]float64, n+1), from, to)
	edges[n] = to
	return edges
}

func sliceAt(r *exposure.Record, since float64, edges []float64) exposure.Slices {
	n := len(edges) - 1
	s := exposure.Slices{Counts: make([]float64, n), Exposure: make([]float64, n)}
	// A failure shows that the machine could run, however little up time its slice has.
	least := r.Service.During(edges[0], edges[n]) / float64(n) / 100
	for k := range n {
		from := max(edges[k], since)
		if from < edges[k+1] {
			s.Counts[k] = float64(len(r.Between(from, edges[k+1])))
			s.Exposure[k] = max(r.Up.During(from, edges[k+1]), min(s.Counts[k], 1)*least)
		}
	}
	return s
}

// pooled gives the fleet's counts, and what they would be if each machine had kept to its own average rate.
// A machine's counts are divided by its dispersion, if those are given.
func pooled(records []exposure.Slices, dispersions []float64) (counts, expected []float64) {
	counts = make([]float64, len(records[0].Counts))
	expected = make([]float64, len(counts))
	for i, r := range records {
		weight := 1.0
		if dispersions != nil {
			weight = 1 / dispersions[i]
		}
		if up := floats.Sum(r.Exposure); up > 0 {
			floats.AddScaled(counts, weight, r.Counts)
			floats.AddScaled(expected, weight*floats.Sum(r.Counts)/up, r.Exposure)
		}
	}
	return counts, expected
}

// dispersionsOf gives the scatter of each machine's counts about the ups and downs of the other machines,
// which the fleet's factor carries and must not be counted twice.
func dispersionsOf(records []exposure.Slices) []float64 {
	counts, expected := pooled(records, nil)
	own := make([]exposure.Dispersion, len(records))
	var fleet exposure.Dispersion
	for i, r := range records {
		own[i] = dispersionAmong(r, counts, expected)
		fleet = fleet.Plus(own[i])
	}
	dispersions := make([]float64, len(own))
	for i, d := range own {
		dispersions[i] = d.Given(fleet.Minus(d)).Ratio
		// Half the machines of a steady fleet are above 1 by chance, and none is let below it. That would widen its ranges.
		if isWithin(fleet, 1) && isWithin(d, 2) {
			dispersions[i] = 1
		}
	}
	return dispersions
}

// isWithin reports whether a dispersion is at most so many standard errors above 1.
func isWithin(d exposure.Dispersion, errors float64) bool {
	return d.Ratio <= 1+errors*math.Sqrt(2/d.DF)
}

// dispersionAmong takes the pooled counts of a fleet that the machine is part of. It also uses slices twice as
// wide, since a rate that swings over several slices scatters a long forecast too.
func dispersionAmong(r exposure.Slices, counts, expected []float64) exposure.Dispersion {
	if floats.Sum(r.Counts) == 0 {
		return exposure.Dispersion{}
	}
	r, borrowed := againstOthers(r, counts, expected)
	d := r.Dispersion().Plus(r.Paired().Dispersion())
	d.Ratio /= 1 + borrowed
	return d
}

// againstOthers weighs a machine's exposure by the ups and downs of the rest of its fleet. The others' counts have
// their own chance error, which is no scatter of this machine's. Borrowed is that, over its own chance variance.
func againstOthers(r exposure.Slices, counts, expected []float64) (weighed exposure.Slices, borrowed float64) {
	// The others' rate in a slice is drawn towards their average by so many failures, as for swings of about a third.
	const steadying = 10
	failures := floats.Sum(r.Counts)
	rate := failures / max(floats.Sum(r.Exposure), 1e-12)
	r.Exposure = slices.Clone(r.Exposure)
	for k := range r.Exposure {
		own := rate * r.Exposure[k]
		others := max(expected[k]-own, 0)
		r.Exposure[k] *= (counts[k] - r.Counts[k] + steadying) / (others + steadying)
		borrowed += own / failures * own * others / ((others + steadying) * (others + steadying))
	}
	return r, borrowed
}

// withoutLoners gives an infinite dispersion, and so no say in the fleet's rate, to each machine that has more likely
// than not changed by itself. Its change would otherwise be lent to all the others.
func withoutLoners(records []exposure.Slices, dispersions []float64) []float64 {
	// Machines with a larger share of the failures are too many to be exceptions.
	const mostShare = 1.0 / 3
	const chance = trendChance + stepChance
	counts, expected := pooled(records, nil)
	without := slices.Clone(dispersions)
	theirs := 0.0
	for i, r := range records {
		failures := floats.Sum(r.Counts)
		if failures < fewestForTrend*dispersions[i] {
			continue
		}
		r, _ = againstOthers(r, counts, expected)
		if stepEvidence(r, dispersions[i]) > math.Log((1-chance)/chance) {
			without[i] = math.Inf(1)
			theirs += failures
		}
	}
	if theirs > mostShare*floats.Sum(counts) {
		return dispersions
	}
	return without
}
