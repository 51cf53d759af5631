package wear

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// maxCondition is where scaled columns count as collinear: beyond it a solution keeps under five digits.
const maxCondition = 1e11

// design is the regressors of a least-squares problem, factorised. Each column
// is scaled to length 1 first, because v² reaches 1e13 beside a column of ones.
type design struct {
	columns [][]float64
	lengths []float64
	qr      mat.QR
}

// newDesign reports false for too few rows, or columns that are collinear or not finite.
func newDesign(columns ...[]float64) (*design, bool) {
	rows := len(columns[0])
	if rows < len(columns) {
		return nil, false
	}
	d := &design{columns: columns, lengths: make([]float64, len(columns))}
	scaled := mat.NewDense(rows, len(columns), nil)
	for j, column := range columns {
		d.lengths[j] = floats.Norm(column, 2)
		if d.lengths[j] == 0 || !finite(d.lengths[j]) {
			return nil, false
		}
		for i, x := range column {
			scaled.Set(i, j, x/d.lengths[j])
		}
	}
	d.qr.Factorize(scaled)
	return d, d.qr.Cond() < maxCondition
}

// solve gives the coefficients that minimise the squared residuals of y.
func (d *design) solve(y []float64) []float64 {
	coefficients := make([]float64, len(d.columns))
	// The only error is a bad condition, which newDesign has ruled out.
	_ = d.qr.SolveVecTo(mat.NewVecDense(len(coefficients), coefficients), false, mat.NewVecDense(len(y), y))
	floats.Div(coefficients, d.lengths)
	return coefficients
}

// residuals gives what the columns leave unexplained of y.
func (d *design) residuals(y []float64) []float64 {
	left := append([]float64(nil), y...)
	for j, c := range d.solve(y) {
		floats.AddScaled(left, -c, d.columns[j])
	}
	return left
}

// influence gives the weights w for which coefficient j is w·y: a row of (XᵀX)⁻¹Xᵀ.
func (d *design) influence(j int) []float64 {
	unit := mat.NewVecDense(len(d.columns), nil)
	unit.SetVec(j, 1/d.lengths[j])
	weights := make([]float64, len(d.columns[0]))
	_ = d.qr.SolveVecTo(mat.NewVecDense(len(weights), weights), true, unit) // as in solve
	return weights
}

func ones(n int) []float64 {
	column := make([]float64, n)
	floats.AddConst(1, column)
	return column
}

func square(x float64) float64 { return x * x }

func sumOfSquares(xs []float64) float64 { return floats.Dot(xs, xs) }

func rootMeanSquare(xs []float64) float64 {
	return floats.Norm(xs, 2) / math.Sqrt(float64(len(xs)))
}

func minus(xs, ys []float64) []float64 { return floats.SubTo(make([]float64, len(xs)), xs, ys) }

func times(xs, ys []float64) []float64 { return floats.MulTo(make([]float64, len(xs)), xs, ys) }
