// Package life estimates how long a part lasts, from lives that ended in a failure and lives that were
// suspended: cut short by a planned replacement, by another mode of failure, or by the end of the record.
//
// [Fit] gives the Weibull of greatest likelihood, with bounds that hold from a few failures on.
// [Incidence] needs no distribution, and shares the losses among competing modes.
package life

import (
	"errors"
	"math"
	"slices"
	"sort"

	"headframe/analysis/internal/dist"
	"headframe/analysis/internal/fit"
)

// MarkedShape is the Weibull shape from which wear is too marked to call the failures random. Below it,
// replacement on age saves under a tenth unless a failure costs five times as much as a planned job.
const MarkedShape = 1.5

// Estimate is a fitted Weibull with its uncertainty.
//
// The bounds come from the conditional method, which is exact for complete lives and for a test that
// stops at a set failure. With d failures, the shape β has the confidence density
//
//	β^(d−2) · Π t^β / (Σ t^β)^d,
//
// where the product is over the failures and the sum over all lives. Given β, Σ (t/scale)^β is a gamma
// variable of shape d. A life that was watched only from some age on has that age's power taken off its term.
//
// Package fit's profile bounds cover as often, but miss more on one side than the
// other, and advice to replace a part rests on the lower bound of the shape alone.
type Estimate struct {
	dist.Weibull
	Model fit.Model

	failures float64
	// nodes span the density of the shape, at equal steps of its logarithm.
	nodes []node
}

// node is one value of the shape.
type node struct {
	shape float64
	// weight is the node's share of the density, and below that of all smaller shapes.
	weight, below float64
	// logSum is ln Σ (t/Scale)^shape, for the fitted Scale.
	logSum float64
}

const (
	nodesPerError = 4
	// negligible is the fall in the log density at which the nodes end.
	negligible = 14
	// mostNodes on each side bounds the work, should the density fail to fall.
	mostNodes = 400
)

// ErrOnlyOld means that the lives were all watched too late in life to tell how the risk changes with age.
var ErrOnlyOld = errors.New("no life was watched from early enough")

// Fit fits a Weibull to lives. Resolution is the step of their clock. The errors are package fit's, and ErrOnlyOld.
func Fit(lives []fit.Life, resolution float64) (Estimate, error) {
	model, err := fit.FromLives(lives, resolution).Fit(fit.Weibull)
	onlyOld := !slices.ContainsFunc(lives, func(l fit.Life) bool { return l.Entry == 0 })
	if onlyOld && errors.Is(err, fit.ErrNoMaximum) {
		return Estimate{}, ErrOnlyOld
	}
	if err != nil {
		return Estimate{}, err
	}
	e := Estimate{Weibull: model.Distribution.(dist.Weibull), Model: model}
	logs := logLives{}
	for _, l := range lives {
		exit := math.Log(l.Exit / e.Scale)
		logs.exits = append(logs.exits, exit)
		if l.Entry > 0 {
			logs.entries = append(logs.entries, math.Log(l.Entry/e.Scale))
		}
		if l.Failed {
			e.failures++
			logs.failedSum += exit
		}
	}
	e.nodes = spanShapes(logs, e.failures, e.Shape)
	if onlyOld && !(e.nodes[0].weight < e.nodes[1].weight) {
		// The density of the shape does not fall away towards zero, so it has no quantiles.
		return Estimate{}, ErrOnlyOld
	}
	return e, nil
}

// logLives has the logarithms of ages over the fitted scale.
type logLives struct {
	exits, entries []float64
	// failedSum is over the exits of the failures.
	failedSum float64
}

// spanShapes walks out both ways from the shape that was fitted to d failures.
func spanShapes(logs logLives, d, fitted float64) []node {
	top := slices.Max(logs.exits)
	at := func(shape float64) node {
		sum := 0.0
		for _, x := range logs.exits {
			sum += math.Exp(shape * (x - top))
		}
		for _, x := range logs.entries {
			sum -= math.Exp(shape * (x - top))
		}
		logSum := shape*top + math.Log(sum)
		return node{shape: shape, logSum: logSum, weight: (d-1)*math.Log(shape) + shape*logs.failedSum - d*logSum}
	}
	const nudge = 1e-3
	centre := at(fitted)
	bend := (2*centre.weight - at(fitted*math.Exp(nudge)).weight - at(fitted*math.Exp(-nudge)).weight) / nudge / nudge
	step := 1 / (nodesPerError * math.Sqrt(max(bend, d/2)))

	nodes := []node{centre}
	for _, side := range []float64{-step, step} {
		slices.Reverse(nodes)
		for k := 1.0; k <= mostNodes && (k == 1 || nodes[len(nodes)-1].weight > centre.weight-negligible); k++ {
			nodes = append(nodes, at(fitted*math.Exp(k*side)))
		}
	}
	total := 0.0
	for i := range nodes {
		nodes[i].weight = math.Exp(nodes[i].weight - centre.weight)
		total += nodes[i].weight
	}
	below := 0.0
	for i := range nodes {
		n := &nodes[i]
		n.weight /= total
		n.below, below = below+n.weight/2, below+n.weight
	}
	return nodes
}

// shapeQuantile interpolates between nodes on the normal scale, where the distribution is nearly straight.
func (e Estimate) shapeQuantile(p float64) node {
	i := sort.Search(len(e.nodes), func(i int) bool { return e.nodes[i].below >= p })
	i = min(max(i, 1), len(e.nodes)-1)
	a, b := e.nodes[i-1], e.nodes[i]
	from, to := dist.NormalQuantile(a.below), dist.NormalQuantile(min(b.below, 1-1e-15))
	part := min(max((dist.NormalQuantile(p)-from)/(to-from), 0), 1)
	shape := a.shape * math.Pow(b.shape/a.shape, part)
	return node{shape: shape, logSum: a.logSum + (b.logSum-a.logSum)*(shape-a.shape)/(b.shape-a.shape)}
}
