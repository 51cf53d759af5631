package chart

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"headframe/report/internal/doc"
	"headframe/report/internal/typeface"
)

// tracing is a canvas that notes where text and paths land.
type tracing struct {
	transform func(vg.Point) vg.Point
	saved     []func(vg.Point) vg.Point
	texts     []string
	boxes     []vg.Rectangle
	points    []vg.Point
	area      vg.Rectangle
}

func (*tracing) SetLineWidth(vg.Length)              {}
func (*tracing) SetLineDash([]vg.Length, vg.Length)  {}
func (*tracing) SetColor(color.Color)                {}
func (*tracing) DrawImage(vg.Rectangle, image.Image) {}
func (c *tracing) Push()                             { c.saved = append(c.saved, c.transform) }

func (c *tracing) Pop()                  { c.transform, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1] }
func (c *tracing) Stroke(path vg.Path)   { c.Fill(path) }
func (c *tracing) Translate(by vg.Point) { c.apply(by.Add) }

func (c *tracing) Scale(x, _ float64) {
	c.apply(func(p vg.Point) vg.Point { return p.Scale(vg.Length(x)) })
}

func (c *tracing) Rotate(radians float64) {
	sin, cos := math.Sincos(radians)
	c.apply(func(p vg.Point) vg.Point { return point(cos, sin).Scale(p.X).Add(point(-sin, cos).Scale(p.Y)) })
}

func (c *tracing) apply(inner func(vg.Point) vg.Point) {
	outer := c.transform
	c.transform = func(p vg.Point) vg.Point { return outer(inner(p)) }
}

func (c *tracing) Fill(path vg.Path) {
	for _, part := range path {
		if part.Type != vg.CloseComp {
			c.points = append(c.points, c.transform(part.Pos))
		}
	}
}

func (c *tracing) FillString(f font.Face, at vg.Point, text string) {
	width, _, _ := handler{}.Box(text, f.Font)
	from, to := c.transform(at), c.transform(at.Add(vg.Point{X: width, Y: typeface.CapHeight * f.Font.Size}))
	c.texts, c.boxes = append(c.texts, text), append(c.boxes, rectangle(from.X, from.Y, to.X, to.Y))
}

// traced draws a figure, and checks that all of it is on the canvas and that no texts overlap.
func traced(t *testing.T, f doc.Figure) *tracing {
	t.Helper()
	const width, tallest, overhang = 483, 570, 4
	drawing := New(f, Look{Accent: doc.Black, Words: polish}, width)
	c := &tracing{transform: func(p vg.Point) vg.Point { return p }}
	c.area.Max = point(width, drawing.Heights().AtMost(tallest).Least)
	drawing.Draw(draw.Canvas{Canvas: c, Rectangle: c.area})

	bounds := vg.Rectangle{Min: point(-overhang, -overhang), Max: c.area.Max.Add(point(overhang, overhang))}
	for _, p := range c.points {
		if !within(vg.Rectangle{Min: p, Max: p}, bounds) {
			t.Fatalf("a path reaches %v, outside %v", p, c.area)
		}
	}
	for i, box := range c.boxes {
		if !within(box, bounds) {
			t.Fatalf("%q lies at %v, outside %v", c.texts[i], box, c.area)
		}
		if k := slices.IndexFunc(c.boxes[:i], func(r vg.Rectangle) bool { return overlap(r, box) }); k >= 0 {
			t.Fatalf("%q overlaps %q", c.texts[i], c.texts[k])
		}
	}
	return c
}

func (c *tracing) count(text string) int {
	n := 0
	for _, t := range c.texts {
		if t == text {
			n++
		}
	}
	return n
}

func one(c doc.Chart) doc.Figure { return doc.Figure{Charts: []doc.Chart{c}} }

func names(n int) []string {
	list := make([]string, n)
	for i := range list {
		list[i] = fmt.Sprintf("PT-%d", i+1)
	}
	return list
}

func TestAwkwardDataStaysOnTheCanvas(t *testing.T) {
	awkward := []float64{
		0,
		0,
		1,
		1,
		1 + 1e-12,
		1 + 1e-8,
		-1,
		0.5,
		37,
		1e-320,
		1e-140,
		1e9,
		1e149,
		-1e149,
		math.MaxFloat64,
		math.NaN(),
		math.Inf(1),
		math.Inf(-1),
	}
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 0))
		pool := []float64{awkward[r.IntN(len(awkward))], awkward[r.IntN(len(awkward))], awkward[r.IntN(len(awkward))]}
		values := func() []float64 {
			v := make([]float64, r.IntN(5))
			for i := range v {
				v[i] = pool[r.IntN(len(pool))]
			}
			return v
		}
		axis := func() doc.Axis {
			a := doc.Axis{Label: "Time (h)", Log: r.IntN(3) == 0, Percent: r.IntN(4) == 0, Whole: r.IntN(4) == 0}
			if r.IntN(4) == 0 {
				a.Min = &awkward[r.IntN(len(awkward))]
			}
			if r.IntN(4) == 0 {
				a.Max = &awkward[r.IntN(len(awkward))]
			}
			return a
		}
		rows, pen := []int{0, -1, 2, 7}, doc.Pen(r.IntN(11))
		c := doc.Chart{X: axis(), Y: axis(), Layers: []doc.Layer{
			nil,
			doc.Line{Pen: pen, X: values(), Y: values(), Steps: true},
			doc.Points{Pen: pen, X: values(), Y: values()},
			doc.Band{
				X:     values(),
				Lower: values(),
				Upper: values(),
			},
			doc.Bars{Pen: pen, From: values(), To: values(), Height: values()},
			doc.Rule{
				At:       pool[0],
				Vertical: r.IntN(2) == 0,
			},
			doc.Spans{Pen: pen, Row: rows, From: values(), To: values(), Labels: names(3)},
			doc.Intervals{
				Row:    rows,
				Lower:  values(),
				Middle: values(),
				Upper:  values(),
			},
			doc.Boxes{Row: rows, Values: [][]float64{values(), nil, values()}},
		}}
		if r.IntN(3) == 0 {
			c.Y.Categories = names(3)
		}
		if r.IntN(4) == 0 {
			c.X.Epoch, c.X.UnitSeconds = time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC), awkward[r.IntN(len(awkward))]
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			if got := traced(t, doc.Figure{Charts: slices.Repeat([]doc.Chart{c}, 1+r.IntN(4))}); got.count("Time (h)") == 0 {
				t.Error("no axis was drawn")
			}
		})
	}
}

func TestPointLandsAtItsTicks(t *testing.T) {
	c := traced(t, one(doc.Chart{
		X: doc.Axis{Log: true, Min: new(1.0), Max: new(1000.0)}, Y: doc.Axis{Percent: true, Min: new(0.0), Max: new(1.0)},
		Layers: []doc.Layer{doc.Points{X: []float64{20}, Y: []float64{0.6}}},
	}))
	centre := func(text string) vg.Point {
		box := c.boxes[slices.Index(c.texts, text)]
		return box.Min.Add(box.Max).Scale(0.5)
	}
	if got, want := c.points[len(c.points)-1], (vg.Point{X: centre("20").X, Y: centre("60%").Y}); distance(
		got,
		want,
	) > 0.01 {
		t.Errorf("the point is at %v and its ticks at %v", got, want)
	}
}

func TestCrowdedLabelsAllFindAPlace(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	layer := doc.Points{Labels: names(25)}
	for range layer.Labels {
		layer.X, layer.Y = append(layer.X, r.NormFloat64()), append(layer.Y, r.NormFloat64())
	}
	layer.X[1], layer.Y[1] = layer.X[0], layer.Y[0]
	c := traced(t, one(doc.Chart{Layers: []doc.Layer{layer}}))
	for _, label := range layer.Labels {
		if c.count(label) != 1 {
			t.Errorf("%s is missing", label)
		}
	}
}

func TestLongTextsFit(t *testing.T) {
	long := strings.Repeat("Przenośnik taśmowy ", 300)
	c := doc.Chart{Title: long, X: doc.Axis{Label: long}, Y: doc.Axis{Label: long}}
	for i := range 40 {
		c.Layers = append(c.Layers, doc.Line{Name: long[:11+i], Pen: doc.Series(i)})
	}
	rows := c
	rows.Y.Categories = []string{long + "1", long + "2"}
	rows.Layers = []doc.Layer{
		doc.Spans{Name: long, Row: []int{0, 1}, From: []float64{0, 0}, To: []float64{1, 9}, Labels: []string{long, long}},
	}
	got := traced(t, doc.Figure{Charts: []doc.Chart{c, rows, c}})
	if !slices.ContainsFunc(got.texts, func(s string) bool { return strings.HasSuffix(s, "y 2") }) {
		t.Errorf("the end of a long name is lost: %q", got.texts)
	}
}

func TestThousandRowsSkipNames(t *testing.T) {
	if c := traced(t, one(doc.Chart{Y: doc.Axis{Categories: names(1000)}})); c.count("PT-1") != 1 {
		t.Error("the first row has no name")
	}
}

func TestNeighboursShareLegendAndNames(t *testing.T) {
	c := doc.Chart{Y: doc.Axis{Categories: names(2)}, Layers: []doc.Layer{doc.Intervals{Name: "Gamma"}}}
	other := doc.Chart{
		Y:      doc.Axis{Categories: names(3)},
		Layers: []doc.Layer{doc.Intervals{Name: "Gamma", Pen: doc.Second}},
	}
	for want, charts := range map[int][]doc.Chart{1: {c, c}, 2: {c, other}} {
		if got := traced(t, doc.Figure{Charts: charts}); got.count("Gamma") != want || got.count("PT-1") != want {
			t.Errorf("got %q, want each name %d times", got.texts, want)
		}
	}
}

func TestDenseDataIsThinned(t *testing.T) {
	const n = 100_000
	r := rand.New(rand.NewPCG(1, 1))
	x, next, y := make([]float64, n), make([]float64, n), make([]float64, n)
	for i := range x {
		x[i], next[i], y[i] = float64(i), float64(i)+0.5, r.Float64()
	}
	y[n/3] = 2
	for _, layer := range []doc.Layer{doc.Line{X: x, Y: y}, doc.Points{X: x, Y: y}, doc.Bars{From: x, To: next, Height: y}} {
		c := traced(t, one(doc.Chart{Layers: []doc.Layer{layer}}))
		keepsPeak := slices.ContainsFunc(
			c.points,
			func(p vg.Point) bool { return p.Y > 0.9*c.area.Max.Y && p.X > 100 && p.X < 300 },
		)
		if len(c.points) > 5000 || !keepsPeak {
			t.Errorf("%T: %d points, peak kept: %v", layer, len(c.points), keepsPeak)
		}
	}
	timeline := doc.Chart{
		Y:      doc.Axis{Categories: names(1)},
		Layers: []doc.Layer{doc.Spans{Row: make([]int, n), From: x, To: next}},
	}
	if c := traced(t, one(timeline)); len(c.points) > 100 {
		t.Errorf("touching spans took %d points", len(c.points))
	}
}

// In R, quantile(c(1:7, 30)) is 1, 2.75, 4.5, 6.25, 30.
func TestBoxPlot(t *testing.T) {
	got, _ := summarise([]float64{30, 7, 6, 5, math.NaN(), 4, 3, 2, 1})
	if want := (boxPlot{1, 2.75, 4.5, 6.25, 7, []float64{30}}); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDiagramsStayLegible(t *testing.T) {
	group := func(n int, inSeries bool) doc.Diagram {
		d := doc.Diagram{InSeries: inSeries, Label: "2 of 3"}
		for _, name := range names(n) {
			d.Parts = append(d.Parts, doc.Diagram{Label: name, Detail: "96.4%"})
		}
		return d
	}
	nested := doc.Diagram{
		InSeries: true,
		Parts:    []doc.Diagram{group(3, false), {Parts: []doc.Diagram{group(20, true), group(2, true)}}},
	}
	for name, d := range map[string]doc.Diagram{"12 in series": group(12, true), "40 in series": group(40, true), "40 side by side": group(40, false), "nested": nested} {
		c, boxes := traced(t, doc.Figure{Diagram: &d}), 0
		eachBox(d, func(doc.Diagram) { boxes++ })
		if got := c.count("96.4%"); got != boxes {
			t.Errorf("%s: %d boxes, want %d", name, got, boxes)
		}
		if size := c.boxes[slices.Index(c.texts, "PT-1")].Size().Y / typeface.CapHeight; size < 6.5 {
			t.Errorf("%s: names are set in %.1f pt", name, size)
		}
	}
	huge := group(1000, true)
	traced(t, doc.Figure{Diagram: &huge})
}
