package analysis

import "testing"

func TestHolmDecidesTheVerdict(t *testing.T) {
	// By hand: 2 of the 120 orders of five values are as monotone as A's, so p = 1/60, and Holm multiplies it by the 4 tested machines.
	const table = "machine,up\nA,5\nA,4\nA,3\nA,2\nA,1\n" + "B,2\nB,5\nB,3\nB,1\nB,4\n" + "C,2\nC,5\nC,3\nC,1\nC,4\n" + "D,2\nD,5\nD,3\nD,1\nD,4\n" + "E,1\nE,2\n"
	results := fixture{table: table, study: "analyses: [{type: stationarity}]"}.last(t)
	a := pick(t, results, "A", "spearman")
	wantNear(t, "p", a.Test().P, 1.0/60, 1e-12)
	wantNear(t, "adjusted p", a.Test().PAdjusted, 4.0/60, 1e-12)
	if wantMarked(t, a, OK, ReasonRawOnly); a.Verdict != NotRejected || a.Test().Direction != Worsening || !a.Chosen {
		t.Errorf("got %+v", a)
	}
	e := pick(t, results, "E", "spearman")
	if w, _ := e.Warning(ReasonTooFew); e.Verdict != TooFew || w.Count != 3 || !e.Test().P.IsZero() {
		t.Errorf("got %+v", e)
	}
	if a := pick(t, fixture{table: table, study: "analyses: [{type: stationarity, adjust: none}]"}.last(t), "A"); a.Verdict != Rejected {
		t.Errorf("unadjusted, A is %s", a.Verdict)
	}
}

func TestLongerRepairsAreWorse(t *testing.T) {
	r := fixture{table: "down\n1\n2\n3\n4\n5\n6\n", study: "analyses: [{type: stationarity}]"}.last(t)[0]
	if r.Series != "down" || r.Verdict != Rejected || r.Test().Direction != Worsening {
		t.Errorf("got %+v with %+v", r, r.Test())
	}
}

func TestPairsStayWithinAMachineAndSkipGaps(t *testing.T) {
	const table = "machine,up,down,censored,load\nA,1,9,,5\nA,2,8,,\nA,3,,1,7\nA,4,6,,8\nA,5,5,,9\nB,6,4,,1\nB,7,3,,2\n"
	for _, c := range []struct {
		keys, series string
		want         int
	}{
		{"by: all", "up", 3}, {"by: all", "down", 3}, {"by: all", "up-down", 6}, {"by: all, with: load", "up", 5},
	} {
		r := pick(t, fixture{table: table, study: "analyses: [{type: independence, " + c.keys + "}]"}.last(t), All, c.series)
		if x, _ := r.Test().Plot(); len(x) != c.want {
			t.Errorf("%s, %s: %d pairs, want %d", c.keys, c.series, len(x), c.want)
		}
	}
}

func TestALogPairsEachRunWithTheRepairThatEndsIt(t *testing.T) {
	// The runs are 10 (of unknown age), 8, 6 and 5 (unfinished); the repairs 2, 4 and 1.
	f := fixture{table: "start,end\n10,12\n20,24\n30,31\n", keys: "kind: events, period: {from: 0, to: 36}", study: "analyses: [{type: independence}]"}
	x, y := pick(t, f.last(t), "log", "up-down").Test().Plot()
	if len(x) != 2 || x[0] != 8 || y[0] != 4 || x[1] != 6 || y[1] != 1 {
		t.Errorf("the pairs are %v and %v", x, y)
	}
}

func TestUnlikeMachinesAreNoTrendInAPool(t *testing.T) {
	table := "machine,up\n"
	for _, up := range []string{"3", "1", "4", "2", "5", "2", "4", "1", "3"} {
		table += "A," + up + "\nB," + up + "00\n"
	}
	if r := (fixture{table: table, study: "analyses: [{type: stationarity, by: all}]"}).last(t)[0]; r.Verdict != NotRejected {
		t.Errorf("got %s, p %g", r.Verdict, r.Test().P.Float())
	}
}

func TestATestOfTwoMachinesRefusesThree(t *testing.T) {
	r := fixture{table: mixedFleet(), study: "analyses: [{type: homogeneity, methods: wilcoxon}]"}.last(t)[0]
	wantMarked(t, r, Withheld, ReasonOnlyTwo)
}

func TestACoarseClockCautionsExponentiality(t *testing.T) {
	r := fixture{table: "down\n1\n1\n2\n1\n3\n1\n2\n1\n1\n", study: "analyses: [{type: exponentiality}]"}.last(t)[0]
	wantMarked(t, r, Caution, ReasonCoarseClock)
}
