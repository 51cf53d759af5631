package result

// CountCurves follow the count of failures over time, with a curve for each of five counts as in paper D's figures 3 to 5.
type CountCurves struct {
	Times []float64
	// AtLeast[k] is the chance of at least k+1 failures and Density[k] its slope. Exactly[k] is the chance of k.
	AtLeast, Density, Exactly [5][]float64
	Mean, Variance            []float64
}

// CountDistribution is the distribution of the count at one time, with paper D's normal form beside it.
type CountDistribution struct {
	// Counts are Stride apart.
	Counts                      []float64
	Stride                      float64
	Exactly, AtMost             []float64
	NormalExactly, NormalAtMost []float64
}

// StateCurves follow a machine from its start until it has settled. Times are evenly spaced in their logarithm.
type StateCurves struct {
	Times, Availability, Mission []float64
	// Correlation is the covariance function over its value at 0.
	Correlation []float64
}

// DowntimeCurves are the chance that the downtime up to one time is at most so much, with paper B's approximations.
type DowntimeCurves struct {
	Downtimes, Exact, Beta, Normal []float64
}
