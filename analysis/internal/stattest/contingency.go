package stattest

import "math"

const (
	maxClasses = 10
	// The chi-square distribution serves from this many pairs, if every cell expects minExpected.
	minApproximateTable = 80
	minExpected         = 5
)

// ChiSquareIndependence asks whether x and y are related in any way. It cuts
// each into ⌊√(n/5)⌋ quantile classes, at least 2 and at most 10, and takes
// Pearson's Σ (observed - expected)²/expected. P is chi-square from 80 pairs if
// every cell expects 5, and otherwise by permutation.
func ChiSquareIndependence(p Pairs, o Options) (Result, error) {
	if err := p.check(minClassedPairs); err != nil {
		return Result{}, err
	}
	n := p.Len()
	classes := min(max(int(math.Sqrt(float64(n)/minExpected)), 2), maxClasses)
	x, y, free := p.classify(classes)
	table := crossTabulate(x, y, classes)
	if table.df == 0 {
		return Result{}, ErrNoVariation
	}
	pValue, basis := chiSquareTails(table.statistic, table.df).upper, Approximate
	if n < minApproximateTable || table.leastExpected < minExpected {
		pValue, basis = shuffleP(free, func() float64 { return crossTabulate(x, y, classes).statistic }, o), Simulated
	}
	r := newResult(n, table.statistic, pValue, basis)
	r.DF = table.df
	return r, nil
}

type contingency struct{ statistic, df, leastExpected float64 }

// crossTabulate leaves out classes that ties have emptied.
func crossTabulate(x, y []classed, classes int) contingency {
	var cells [maxClasses][maxClasses]int32
	var rows, columns [maxClasses]int32
	for i := range x {
		cells[x[i].class][y[i].class]++
		rows[x[i].class]++
		columns[y[i].class]++
	}
	c := contingency{leastExpected: math.Inf(1)}
	for i, row := range rows[:classes] {
		for j, column := range columns[:classes] {
			if expected := float64(row) * float64(column) / float64(len(x)); expected > 0 {
				gap := float64(cells[i][j]) - expected
				c.statistic += gap * gap / expected
				c.leastExpected = min(c.leastExpected, expected)
			}
		}
	}
	c.df = (occupied(rows[:classes]) - 1) * (occupied(columns[:classes]) - 1)
	return c
}

func occupied(counts []int32) float64 {
	n := 0.0
	for _, count := range counts {
		if count > 0 {
			n++
		}
	}
	return n
}
