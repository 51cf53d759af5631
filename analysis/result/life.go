package result

// The reasons of findings about parts: how long they last, when to replace them and how many to stock.
const (
	ConcernLife        Concern = "life"
	ConcernReplacement Concern = "replacement"
	ConcernSpares      Concern = "spares"
)

// The verdicts on how the risk of failure changes with age.
const (
	WearsOut   Verdict = "wears-out"
	FailsEarly Verdict = "fails-early"
	// FailsAtRandom is for a record that rules out any marked change with age, and AgeingUnclear for one that cannot.
	FailsAtRandom Verdict = "random"
	AgeingUnclear Verdict = "unclear"
)

// LifeValues describe the life of a component, or the life to one mode of failure, in up time.
type LifeValues struct {
	Failures    int `json:"failures"`
	Suspensions int `json:"suspensions"`
	// Aged counts those of either kind that were watched only from an age that the study gives.
	Aged int `json:"aged,omitempty"`

	Shape      Number `json:"shape,omitzero"`
	ShapeLower Number `json:"shape_lower,omitzero"`
	ShapeUpper Number `json:"shape_upper,omitzero"`
	Scale      Number `json:"scale,omitzero"`
	ScaleLower Number `json:"scale_lower,omitzero"`
	ScaleUpper Number `json:"scale_upper,omitzero"`
	// B10 is the age by which a tenth have failed.
	B10         Number `json:"b10,omitzero"`
	B10Lower    Number `json:"b10_lower,omitzero"`
	B10Upper    Number `json:"b10_upper,omitzero"`
	Median      Number `json:"median,omitzero"`
	MedianLower Number `json:"median_lower,omitzero"`
	MedianUpper Number `json:"median_upper,omitzero"`
	Mean        Number `json:"mean,omitzero"`
	MeanLower   Number `json:"mean_lower,omitzero"`
	MeanUpper   Number `json:"mean_upper,omitzero"`
	// Longest is the greatest age that any of the parts reached.
	Longest Number `json:"longest,omitzero"`
	// P is that of Kolmogorov's test of the Weibull. It is absent where the fit is too close to need one.
	P Number `json:"p,omitzero"`
	// MoreFailures is about how many more would show that the part wears out.
	MoreFailures int `json:"more_failures,omitempty"`
	// Incidence is the share of parts lost to this mode by the age Longest.
	Incidence Number `json:"incidence,omitzero"`

	// Benchmark is the mean life that the study expects, and Standing how the bounds of Mean lie to it.
	Benchmark Number            `json:"benchmark,omitzero"`
	Standing  BenchmarkStanding `json:"standing,omitempty"`

	// InService lists the parts now fitted, the likeliest to fail in NextTime first.
	NextTime  Number       `json:"next_time,omitzero"`
	InService []FittedPart `json:"in_service,omitempty"`

	// IsMode marks one of several ways in which the same part fails.
	IsMode bool `json:"-"`
	// Curves computes what the figures draw.
	Curves func() LifeCurves `json:"-"`
}

func (*LifeValues) values() {}

// BenchmarkStanding says how a mean life or an availability compares with its benchmark.
type BenchmarkStanding string

// The standings. NearBenchmark means that the bounds hold the benchmark.
const (
	BelowBenchmark BenchmarkStanding = "below"
	NearBenchmark  BenchmarkStanding = "consistent"
	AboveBenchmark BenchmarkStanding = "above"
)

// FittedPart is a part in service, with its age and its chance of failing in the time ahead.
type FittedPart struct {
	Machine string `json:"machine"`
	Age     Number `json:"age"`
	Chance  Number `json:"chance"`
}

// LifeCurves are shares of parts that have failed, against age.
type LifeCurves struct {
	// Observed is the Kaplan-Meier staircase at ObservedAge, and Lost a mode's cumulative incidence at LostAge.
	ObservedAge, Observed []float64
	LostAge, Lost         []float64
	// Fitted is the Weibull at Age, between its bounds.
	Age, Fitted, Lower, Upper []float64
}

// The reasons that component-life gives.
const (
	ReasonNoComponents Reason = "no-components"
	// ReasonNoFailedLives and ReasonFewLives have in Count how many more failures would do.
	ReasonNoFailedLives Reason = "no-failed-lives"
	ReasonFewLives      Reason = "few-lives"
	// ReasonLivesAlike is for failures that all came at one age, which no Weibull fits.
	ReasonLivesAlike Reason = "lives-alike"
	// ReasonOnlyOldParts is for lives that were all watched too late in life to give a shape.
	ReasonOnlyOldParts Reason = "only-old-parts"
	// ReasonSameJob counts the entries that followed another with no running in between.
	ReasonSameJob Reason = "same-job"
	// ReasonNotWeibull marks lives that a test finds not to be Weibull.
	ReasonNotWeibull Reason = "not-weibull"
	// ReasonFewReachedMedian marks a median beyond the greatest age reached.
	ReasonFewReachedMedian Reason = "few-reached-median"
)
