package rope_test

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// inspected makes a rope that is inspected every 1,000 cycles and ten days, from 11 January 2026.
func inspected(name string, breaks ...float64) dataset.Rope {
	r := dataset.Rope{Name: name}
	for i, n := range breaks {
		date := time.Date(2026, time.January, 1+10*(i+1), 0, 0, 0, 0, time.UTC)
		r.Inspections = append(r.Inspections, dataset.Inspection{Cycles: float64(1000 * (i + 1)), Breaks: n, Date: date})
	}
	return r
}

// auditRopes runs a study on the ropes. Its text follows the keys of their dataset.
func auditRopes(t *testing.T, text string, ropes ...dataset.Rope) []result.Step {
	t.Helper()
	if len(ropes) > 0 {
		// Any file that exists will do, since the ropes are handed over already read.
		text = "datasets:\n  ropes:\n    kind: wear\n    file: study.yaml\n" + text
	}
	path := filepath.Join(t.TempDir(), "study.yaml")
	if err := os.WriteFile(path, []byte("version: 1\n"+text), 0o600); err != nil {
		t.Fatal(err)
	}
	study, err := specs.Load(path, specs.Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	var data []*dataset.Data
	for _, spec := range study.Datasets {
		data = append(data, &dataset.Data{Spec: spec, Ropes: ropes})
	}
	return fixture.RunLoaded(t, study, data).Steps
}

// ropeResult finds a rope's result by a method, or by any if that is empty.
func ropeResult(t *testing.T, step result.Step, name, method string) result.Result {
	t.Helper()
	for _, r := range step.Results {
		if r.Subject == name && (method == "" || r.Method == method) {
			return r
		}
	}
	t.Fatalf("no result for %s by %q", name, method)
	return result.Result{}
}

func wantRopeFigure(t *testing.T, what string, got result.Number, want float64) {
	t.Helper()
	fixture.WantNear(t, what, got, want, 1e-5)
}

var (
	straightCounts = []float64{10, 20, 30, 40, 50, 60, 70, 80, 90, 100}
	curvedCounts   = []float64{0, 2, 5, 7, 13, 17, 25, 33, 40, 51, 60, 73, 84, 99, 112, 129}
	surgingCounts  = []float64{4, 11, 14, 21, 24, 31, 35, 39, 46, 50, 80}
)

// By hand: the slope is 16/5 per thousand cycles, and the residuals are 0.3, −0.9, 0.9 and −0.3.
func TestWearTrendOnFourInspections(t *testing.T) {
	step := auditRopes(t, "analyses: [{type: wear-trend, methods: [linear, autoregressive]}]", inspected("R", 1, 3, 8, 10))[0]
	linear := ropeResult(t, step, "R", "linear")
	v := linear.Values.(*result.WearFit)
	wantRopeFigure(t, "a", v.A, 0.0032)
	wantRopeFigure(t, "b", v.B, -2.5)
	wantRopeFigure(t, "rmse", v.RMSE, math.Sqrt(0.45))
	wantRopeFigure(t, "mae", v.MAE, 0.6)
	wantRopeFigure(t, "durbin_watson", v.DurbinWatson, 3.4)
	fixture.WantMarked(t, linear, result.Caution, result.ReasonResidualsUnchecked)
	if !linear.Chosen || linear.Verdict != result.TooFew {
		t.Errorf("chosen %v, verdict %s", linear.Chosen, linear.Verdict)
	}
	fixture.WantMarked(t, ropeResult(t, step, "R", "autoregressive"), result.Withheld, result.ReasonCurveUndetermined)

	record := ropeResult(t, step, "R", "record").Values.(*result.WearRecord)
	wantRopeFigure(t, "next_breaks", record.NextBreaks, 13.2)
	text, err := json.Marshal(record)
	if err != nil || !strings.Contains(string(text), `"next_cycles":5000,"next_date":"2026-02-20"`) {
		t.Errorf("%s, %v", text, err)
	}
}

func TestWearTrendRejectsALineThroughACurve(t *testing.T) {
	step := auditRopes(t, "", inspected("R", curvedCounts...))[0]
	linear := ropeResult(t, step, "R", "linear")
	fixture.WantMarked(t, linear, result.Caution, result.ReasonResidualsCorrelated)
	if linear.Verdict != result.Rejected || linear.Chosen {
		t.Errorf("verdict %s, chosen %v", linear.Verdict, linear.Chosen)
	}
	if w, _ := ropeResult(t, step, "R", "power").Warning(result.ReasonZerosLeftOut); w.Count != 1 {
		t.Errorf("%d zeros left out", w.Count)
	}
	if _, found := ropeResult(t, step, "R", "exponential").Warning(result.ReasonTurnsDown); !found {
		t.Error("the exponential of a parabola turns down")
	}
}

func TestWearTrendSaysWhyThereIsNoCurve(t *testing.T) {
	step := auditRopes(t, "", inspected("three", 1, 2, 4), inspected("one", 3), inspected("none", 0, 0, 0, 0, 0),
		inspected("flat", 5, 5, 5, 5, 5), inspected("late", 0, 0, 0, 0, 0, 30))[0]
	for name, reason := range map[string]result.Reason{
		"three": result.ReasonFewInspections, "one": result.ReasonFewInspections, "none": result.ReasonNoBreaks, "flat": result.ReasonNotRising, "late": result.ReasonFewBreaks,
	} {
		fixture.WantMarked(t, ropeResult(t, step, name, "linear"), result.Withheld, reason)
		record := ropeResult(t, step, name, "record")
		if _, said := record.Warning(reason); !said || !record.Values.(*result.WearRecord).NextBreaks.IsZero() {
			t.Errorf("%s: %+v", name, record)
		}
	}
	fixture.WantMarked(t, ropeResult(t, step, "late", "record"), result.Caution, result.ReasonSurge)
}

func TestWearTrendFlagsASurgeOnlyInService(t *testing.T) {
	off := inspected("off", surgingCounts...)
	off.Discarded = true
	step := auditRopes(t, "", inspected("on", surgingCounts...), off)[0]
	on := ropeResult(t, step, "on", "record")
	fixture.WantMarked(t, on, result.Caution, result.ReasonSurge)
	wantRopeFigure(t, "surge_breaks", on.Values.(*result.WearRecord).SurgeBreaks, 30)
	if v := ropeResult(t, step, "off", "record").Values.(*result.WearRecord); !v.SurgeBreaks.IsZero() ||
		!v.NextBreaks.IsZero() {
		t.Errorf("a discarded rope has a surge or a forecast: %+v", v)
	}
}
