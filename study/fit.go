package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/navarch-go/navarch/ship"
)

// Form is the shape of a regression.
type Form int

// The forms that the papers' regressions take.
const (
	Linear   Form = iota + 1 // y = A + B·x
	PowerLaw                 // y = A·x^B
)

var forms = ship.Choices{{"linear", "line"}, {"power", "powerlaw"}}

// String returns "linear" or "power".
func (f Form) String() string { return forms.Name(int(f)) }

// ParseForm reads "linear" or "power".
func ParseForm(text string) (Form, error) {
	n, err := forms.Parse("form", text)
	return Form(n), err
}

// straighten maps a value to the scale on which the form is a line, and restore maps it back.
func (f Form) straighten(v float64) float64 {
	if f == PowerLaw {
		return math.Log(v)
	}
	return v
}

func (f Form) restore(v float64) float64 {
	if f == PowerLaw {
		return math.Exp(v)
	}
	return v
}

// Interval is a range of values.
type Interval struct{ Low, High float64 }

// Regression is a least-squares fit. A power law is fitted as a line through the logarithms, as a
// spreadsheet's trend line is, so its R2 and Scatter are those of ln y and its curve is the median of y.
type Regression struct {
	Form    Form
	A, B    float64
	N       int
	R2      float64  // the share of the variance that the fit explains
	Scatter float64  // the standard deviation of the residuals, on N − 2 degrees of freedom
	Range   Interval // of x

	meanX, spreadX float64 // x̄ and Σ(x − x̄)², straightened
}

// Fit fits y to x. It needs three points or more, all above zero for a power law.
func Fit(form Form, x, y []float64) (Regression, error) {
	if err := forms.Check("form", int(form)); err != nil {
		return Regression{}, err
	}
	if len(x) != len(y) {
		return Regression{}, fmt.Errorf("x has %d values and y has %d: they must pair up", len(x), len(y))
	}
	if len(x) < 3 {
		return Regression{}, fmt.Errorf("a fit with bands needs at least 3 points, and there are %d", len(x))
	}
	u, v := make([]float64, len(x)), make([]float64, len(x))
	for i := range x {
		if err := cmp.Or(form.Check("x", x[i]), form.Check("y", y[i])); err != nil {
			return Regression{}, fmt.Errorf("point %d: %w", i+1, err)
		}
		u[i], v[i] = form.straighten(x[i]), form.straighten(y[i])
	}
	r := Regression{Form: form, N: len(x), Range: Interval{floats.Min(x), floats.Max(x)}, meanX: stat.Mean(u, nil), R2: 1}
	if r.Range.Low == r.Range.High {
		return Regression{}, fmt.Errorf("every x is %g, so no slope can be fitted", x[0])
	}
	intercept, slope := stat.LinearRegression(u, v, nil, false)
	var residualSquares float64
	for i := range u {
		residual := v[i] - intercept - slope*u[i]
		residualSquares += residual * residual
		r.spreadX += (u[i] - r.meanX) * (u[i] - r.meanX)
	}
	r.A, r.B, r.Scatter = form.restore(intercept), slope, math.Sqrt(residualSquares/float64(r.N-2))
	if floats.Min(v) != floats.Max(v) {
		r.R2 = stat.RSquared(u, v, nil, intercept, slope)
	}
	if cmp.Or(form.Check("A", r.A), ship.Finite("B", r.B+r.Scatter+r.R2+r.spreadX)) != nil {
		return Regression{}, errors.New("the values are too large, or too close together, to fit")
	}
	return r, nil
}

// Check refuses a value of x or y that the form cannot take.
func (f Form) Check(quantity string, value float64) error {
	if f == PowerLaw {
		return ship.Positive(quantity, value)
	}
	return ship.Finite(quantity, value)
}

// At returns the fitted y.
func (r Regression) At(x float64) (float64, error) {
	y := r.A + r.B*x
	if r.Form == PowerLaw {
		y = r.A * math.Pow(x, r.B)
	}
	if err := cmp.Or(r.Form.Check("x", x), ship.Finite("y", y)); err != nil {
		return 0, err
	}
	return y, nil
}

// Confidence returns the band in which the true curve lies at x, at a level such as 0.95:
//
//	ŷ ± t · s · √(1/n + (x − x̄)² / Σ(x − x̄)²)
//
// with Student's t on n − 2 degrees of freedom. It assumes independent, normal residuals of one variance.
func (r Regression) Confidence(x, level float64) (Interval, error) { return r.band(x, level, 0) }

// Prediction returns the band in which one more point lies at x: Confidence with 1 added under the root.
func (r Regression) Prediction(x, level float64) (Interval, error) { return r.band(x, level, 1) }

func (r Regression) band(x, level, own float64) (Interval, error) {
	y, err := r.At(x)
	t, levelErr := r.student(level)
	if err = cmp.Or(err, levelErr); err != nil {
		return Interval{}, err
	}
	offset := r.Form.straighten(x) - r.meanX
	return r.around(y, t*r.Scatter*math.Sqrt(own+1/float64(r.N)+offset*offset/r.spreadX)), nil
}

func (r Regression) around(y, halfWidth float64) Interval {
	middle := r.Form.straighten(y)
	return Interval{r.Form.restore(middle - halfWidth), r.Form.restore(middle + halfWidth)}
}

// Coefficients returns the confidence intervals of A and B.
func (r Regression) Coefficients(level float64) (a, b Interval, err error) {
	t, err := r.student(level)
	if err != nil {
		return a, b, err
	}
	a, err = r.Confidence(r.Form.restore(0), level) // A is the curve at x = 0, or at 1 for a power law
	halfWidth := t * r.Scatter / math.Sqrt(r.spreadX)
	return a, Interval{r.B - halfWidth, r.B + halfWidth}, err
}

func (r Regression) student(level float64) (float64, error) {
	if !(level > 0 && level < 1) {
		return 0, ship.Refuse("level", level, "between 0 and 1, such as 0.95")
	}
	if r.N < 3 || r.spreadX == 0 {
		return 0, errors.New("the regression has no bands, since it was not made by Fit")
	}
	return distuv.StudentsT{Sigma: 1, Nu: float64(r.N - 2)}.Quantile((1 + level) / 2), nil
}
