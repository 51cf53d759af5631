package specs

// Given is a named set of parameters that stands in for data.
type Given struct {
	Name       string        `key:"name" need:"yes" doc:"Subject of the results."`
	Cycles     int           `key:"cycles" range:"[1,1e9]" for:"availability system" doc:"Cycles observed."`
	Count      int           `key:"count" range:"[1,1000]" for:"system" doc:"Makes the row a fleet of so many like machines."`
	MeanUp     Time          `key:"mean_up" range:"(0,)" for:"availability system" doc:"Mean up time."`
	MeanDown   Time          `key:"mean_down" range:"(0,)" for:"availability system" doc:"Mean repair time."`
	NextCycles int           `key:"next_cycles" range:"[1,1e9]" for:"availability" doc:"Cycles to look ahead. Default: the step's."`
	Actual     *float64      `key:"actual" range:"[0,1]" for:"availability" doc:"The availability that followed."`
	Between    *Distribution `key:"between" need:"yes" for:"renewal rescue-units" doc:"Time between failures."`
	Up         *Distribution `key:"up" for:"alternating-renewal system" doc:"Up time."`
	Down       *Distribution `key:"down" for:"alternating-renewal system" doc:"Repair time."`
	Lambda     float64       `key:"lambda" need:"yes" range:"(0,)" for:"power-law" doc:"Failures expected in the first unit of time."`
	Beta       float64       `key:"beta" need:"yes" range:"[0.01,100]" for:"power-law" doc:"Above 1, failures come ever faster."`
	Age        Time          `key:"age" range:"[0,)" for:"power-law" doc:"Up time so far."`
	Trend      *Trend        `key:"trend" need:"yes" for:"rope-survival" doc:"Breaks against cycles."`
	CyclesRun  float64       `key:"cycles_run" range:"[0,)" for:"rope-survival" doc:"Cycles that the rope has run so far."`
	Life       *Distribution `key:"life" need:"yes" for:"replacement" doc:"Life of the part."`
	Rate       float64       `key:"rate" need:"yes" range:"(0,)" for:"spares" doc:"Parts used per unit of time, by the whole fleet."`
	Origin     Origin
}

// Distribution is a family with its parameters, in the study's unit.
type Distribution struct {
	Family string  `key:"family" need:"yes" picks:"yes" oneof:"exponential gamma erlang weibull lognormal" doc:"Family of the distribution."`
	Shape  float64 `key:"shape" need:"yes" range:"[0.01,1e4]" for:"gamma erlang weibull" doc:"Shape."`
	Rate   float64 `key:"rate" need:"yes" range:"(0,)" for:"exponential gamma erlang" doc:"Rate, per unit of time."`
	Scale  Time    `key:"scale" need:"yes" range:"(0,)" for:"weibull" doc:"Scale."`
	Mu     float64 `key:"mu" need:"yes" range:"[-100,100]" for:"lognormal" doc:"Mean of the logarithm."`
	Sigma  float64 `key:"sigma" need:"yes" range:"(0,10]" for:"lognormal" doc:"Standard deviation of the logarithm."`
}

// Trend is a rope's count of breaks against its cycles v.
type Trend struct {
	Model string  `key:"model" need:"yes" picks:"yes" oneof:"linear power exponential" doc:"a·v + b, a·v^g, or alpha·exp(beta·v² + gamma·v)."`
	A     float64 `key:"a" need:"yes" for:"linear power" doc:"Factor of v."`
	B     float64 `key:"b" for:"linear" doc:"Count at no cycles."`
	G     float64 `key:"g" need:"yes" for:"power" doc:"Exponent of v."`
	Alpha float64 `key:"alpha" need:"yes" range:"(0,)" for:"exponential" doc:"Count at no cycles."`
	Beta  float64 `key:"beta" for:"exponential" doc:"Factor of v²."`
	Gamma float64 `key:"gamma" need:"yes" for:"exponential" doc:"Factor of v."`
}
