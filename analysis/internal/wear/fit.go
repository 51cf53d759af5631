package wear

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Method is a form of curve with its way of fitting.
type Method string

// The methods of paper E, section 3, the power law without logarithms, and a line that bends upwards.
const (
	Linear         Method = "linear"
	Power          Method = "power"
	Exponential    Method = "exponential"
	Autoregressive Method = "autoregressive"
	PowerDirect    Method = "power-direct"
	Knee           Method = "knee"
)

// Methods lists them all. Of two that do equally well, the earlier is preferred.
func Methods() []Method {
	return []Method{Linear, Power, Exponential, Autoregressive, PowerDirect, Knee}
}

// Fit is a curve fitted to a record by least squares.
type Fit struct {
	Method Method
	// Parameters are in the order of the fields of the Curve or Autoregression.
	Parameters []float64
	// Curve is nil for the autoregression.
	Curve Curve
	// Used is the tail of the record that has residuals: it lacks the zeros
	// under a logarithm, and the two inspections that start an autoregression.
	Used Record
	// Fitted and Residuals are counts, whatever scale the fit was made on.
	Fitted, Residuals []float64

	// design is the regressors, linearised for PowerDirect and Knee. Those two skip it in a trial, which only predicts.
	design *design
	trial  bool
}

// FitCurve fits one method to a record that passes Check. It returns an Obstacle if it cannot.
func FitCurve(method Method, r Record) (*Fit, error) { return fitCurve(method, r, false) }

func fitCurve(method Method, r Record, trial bool) (*Fit, error) {
	f := &Fit{Method: method, Used: r, trial: trial}
	var err error
	switch method {
	case Linear:
		err = f.fitLine()
	case Power:
		err = f.fitLogPower()
	case Exponential:
		err = f.fitLogExponential()
	case Autoregressive:
		err = f.fitAutoregression()
	case PowerDirect:
		err = f.fitDirectPower()
	case Knee:
		err = f.fitKnee()
	default:
		err = Undetermined
	}
	if err != nil {
		return nil, err
	}
	if trial && finite(f.Parameters...) {
		return f, nil
	}
	if f.Curve != nil {
		f.Fitted = mapped(f.Used.Cycles, f.Curve.At)
	}
	f.Residuals = minus(f.Used.Breaks, f.Fitted)
	if !finite(f.Parameters...) || !finite(sumOfSquares(f.Residuals)) || f.onLogs() && f.Parameters[0] == 0 {
		return nil, Undetermined
	}
	return f, nil
}

func (f *Fit) regress(y []float64, columns ...[]float64) error {
	if len(y) < len(columns) {
		return TooFewInspections
	}
	d, ok := newDesign(columns...)
	if !ok {
		return Undetermined
	}
	f.design, f.Parameters = d, d.solve(y)
	return nil
}

// regressLogs fits the logarithm of the count, and turns the intercept into a factor.
func (f *Fit) regressLogs(columns ...[]float64) error {
	columns = append([][]float64{ones(f.Used.Len())}, columns...)
	if err := f.regress(mapped(f.Used.Breaks, math.Log), columns...); err != nil {
		return err
	}
	f.Parameters[0] = math.Exp(f.Parameters[0])
	return nil
}

func (f *Fit) onLogs() bool { return f.Method == Power || f.Method == Exponential }

func (f *Fit) fitLine() error {
	if err := f.regress(f.Used.Breaks, f.Used.Cycles, ones(f.Used.Len())); err != nil {
		return err
	}
	f.Curve = Line{f.Parameters[0], f.Parameters[1]}
	return nil
}

func (f *Fit) fitLogPower() error {
	f.Used = f.Used.positive(true)
	if err := f.regressLogs(mapped(f.Used.Cycles, math.Log)); err != nil {
		return err
	}
	f.Curve = PowerLaw{f.Parameters[0], f.Parameters[1]}
	return nil
}

func (f *Fit) fitLogExponential() error {
	f.Used = f.Used.positive(false)
	if err := f.regressLogs(mapped(f.Used.Cycles, square), f.Used.Cycles); err != nil {
		return err
	}
	// A pure exponential must not be said to turn down because of rounding.
	if v, _ := f.Used.Last(); math.Abs(f.Parameters[1])*v*v < 1e-9 {
		f.Parameters[1] = 0
	}
	f.Curve = ExpQuadratic{f.Parameters[0], f.Parameters[1], f.Parameters[2]}
	return nil
}

func (f *Fit) fitAutoregression() error {
	n, counts := f.Used.Len(), f.Used.Breaks
	if n < 2 {
		return TooFewInspections
	}
	f.Used = f.Used.slice(2, n)
	if err := f.regress(f.Used.Breaks, counts[1:n-1], counts[:n-2], f.Used.Cycles); err != nil {
		return err
	}
	f.Fitted = minus(f.Used.Breaks, f.design.residuals(f.Used.Breaks))
	return nil
}

// Freedom is the residuals' degrees of freedom. With none the curve passes through every point and shows nothing.
func (f *Fit) Freedom() int { return len(f.Residuals) - len(f.Parameters) }

// Exact reports whether the residuals are only rounding, so that there is nothing in them to test.
func (f *Fit) Exact() bool { return f.RMSE() <= f.Used.negligible() }

// RMSE is the root of the mean squared residual.
func (f *Fit) RMSE() float64 { return rootMeanSquare(f.Residuals) }

// MAE is the mean absolute residual, paper E's measure of a good description.
func (f *Fit) MAE() float64 { return floats.Norm(f.Residuals, 1) / float64(len(f.Residuals)) }

// DurbinWatson is near 2 for independent residuals and near 0 for ones that drift. An Exact fit has none.
func (f *Fit) DurbinWatson() float64 {
	e := f.Residuals
	return sumOfSquares(minus(e[1:], e[:len(e)-1])) / sumOfSquares(e)
}

// predict gives the counts at inspections that follow the record. A trend is
// moved to pass through the last count, since wires that broke stay broken.
func (f *Fit) predict(r Record, cycles []float64) []float64 {
	if f.Curve == nil {
		return Autoregression{f.Parameters[0], f.Parameters[1], f.Parameters[2]}.Continue(r, cycles)
	}
	v, n := r.Last()
	shift := n - f.Curve.At(v)
	return mapped(cycles, func(v float64) float64 { return f.Curve.At(v) + shift })
}
