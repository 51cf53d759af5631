package dataset

import (
	"math"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestDurations(t *testing.T) {
	data := mustLoad(t, "kind: durations, unit: min",
		"machine,up,down,censored,cause\nB,90,0:30,0,Tear\nA,30,,no,\nB,120,0,yes,\nB Total,210,30,,\n")
	want := []Machine{
		{
			Name:     "A",
			To:       0.5,
			Failures: 1,
			UpTime:   0.5,
			Cycles:   []Cycle{{Up: 0.5, Start: 0.5, End: 0.5, UpSeen: Complete, Failed: true}},
		},
		{Name: "B", To: 4, Failures: 1, UpTime: 3.5, DownTime: 0.5, Cycles: []Cycle{
			{Up: 1.5, Down: 0.5, Start: 1.5, End: 2, Cause: 1, UpSeen: Complete, DownSeen: Complete, Failed: true},
			{Up: 2, Start: 4, End: 4, UpSeen: Censored},
		}},
	}
	if diff := cmp.Diff(want, data.Machines, exported) + cmp.Diff([]string{"", "Tear"}, data.Causes); diff != "" {
		t.Error(diff)
	}
}

func TestResolutionOfDurations(t *testing.T) {
	for values, want := range map[string]float64{"450\n460": 1, "1.25\n0.5\n0": 0.25, "0,1\n0,3": 0.1, "1:01\n2:30": 1.0 / 60, "1e-12\n3e-12": 1e-12} {
		data := mustLoad(t, "kind: durations", "down\n"+values)
		if got := data.DownResolution; data.HasUp || math.Abs(got/want-1) > 1e-9 {
			t.Errorf("%q: got %v, want %v", values, got, want)
		}
	}
}

func TestHistogram(t *testing.T) {
	data := mustLoad(t, "kind: histogram, unit: d", "from,to,count\n2,,1\n0,1,6\n1,2,0\nTotal,,7\n")
	if diff := cmp.Diff(
		[]Class{{To: 24, Count: 6}, {From: 24, To: 48}, {From: 48, To: math.Inf(1), Count: 1}},
		data.Classes,
	); diff != "" {
		t.Error(diff)
	}
}

func TestWear(t *testing.T) {
	data := mustLoad(t, "kind: wear, discarded: [r10]",
		"rope;cycles;breaks;date;discarded\nR10;5;0;;\nR2;20 000;3;01.03.2026;\nR2;10 000;1;;\nR2;10 000;1;;\nR3;1;1;;tak\n")
	want := []Rope{
		{
			Name: "R2",
			Inspections: []Inspection{
				{Cycles: 1e4, Breaks: 1},
				{Cycles: 2e4, Breaks: 3, Date: time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC)},
			},
		},
		{Name: "R3", Inspections: []Inspection{{Cycles: 1, Breaks: 1}}, Discarded: true},
		{Name: "R10", Inspections: []Inspection{{Cycles: 5}}, Discarded: true},
	}
	if diff := cmp.Diff(want, data.Ropes); diff != "" || data.Account.Duplicates != 1 {
		t.Error(diff, data.Account)
	}
}

func TestHeadersWithoutRows(t *testing.T) {
	for keys, headers := range map[string]string{
		"events, period: {from: 0, to: 9}": "machine,start", "durations": "up", "histogram": "from,to,count", "wear": "cycles,breaks",
	} {
		if data := mustLoad(t, "kind: "+keys, headers); len(data.Machines)+len(data.Classes)+len(data.Ropes) != 0 ||
			!data.Account.Falsifies("") {
			t.Errorf("%s: got %+v", keys, data)
		}
	}
	for _, keys := range []string{"", "period: {from: 2026-01-01}", "period: {to: 2026-01-01}"} {
		_, err := loadCSV(t, keys, "machine,start\n")
		wantError(t, err, "no rows")
	}
}

func TestCountedLives(t *testing.T) {
	data := mustLoad(t, "kind: durations", "up,censored,count\n10,Failed,2\n25,Suspended,1\n7,F,0\n30,censored,2\n")
	if got, want := sketch(data), "log: 10/- 10/- 25+/- 30+/- 30+/-"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	_, err := loadCSV(t, "kind: durations", "up,count\n1,1e12\n")
	wantError(t, err, "log.csv:2: the counts add up to more than the limit")
}

func TestGaugeNoise(t *testing.T) {
	const log = "cycles,breaks\n1,2.1\n2,2.0\n"
	if got := mustLoad(t, "kind: wear, tolerance: 0.1", log).Ropes[0].Inspections; len(got) != 2 || got[1].Breaks != 2 {
		t.Errorf("got %v", got)
	}
	_, err := loadCSV(t, "kind: wear, tolerance: 0.1", log+"3,1.95\n")
	wantError(t, err, "log.csv:4: ", "falls to 1.95 here, from 2.1")
}
