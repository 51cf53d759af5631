package report

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"headframe/analysis"
	"headframe/analysis/result"
	"headframe/internal/evidence"
)

func TestEveryExampleIsWholeInBothLanguages(t *testing.T) {
	paths, _ := filepath.Glob("../examples/*.yaml")
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			wantSoundReport(t, resultsOf(t, path))
		})
	}
}

const everyStep = `
analyses:
- {type: summary, by: group}
- {type: stationarity, methods: [spearman, runs, longest-run, halves, laplace, lewis-robinson]}
- {type: homogeneity, methods: [kruskal-wallis, wilcoxon, smirnov, sign, log-rank]}
- {type: independence, methods: [pearson, spearman, chi-square, correlation-ratio]}
- {type: exponentiality, by: all, methods: [chi-square, bartlett, cochran, hartley, sherman, snedecor, anderson-darling]}
- {type: fit, methods: [exponential, gamma, weibull, lognormal, erlang], resamples: 50}
- {type: availability, holdout: 2}
- {type: renewal}
- {type: rescue-units}
- {type: alternating-renewal}
- {type: system, throughput: 10}
- {type: power-law}
- {type: mcf}
`

func TestThinDataGiveAReportThatSaysSo(t *testing.T) {
	const events, durations = "kind: events, period: {from: 0, to: 100}", "kind: durations"
	var drifting strings.Builder
	for i := range 12 {
		for m := range 4 {
			fmt.Fprintf(&drifting, "worn %d,%d,%d\nmended %d,%d,%d\n", m, 40-3*i+m, 1+i, m, 5+9*i+m, 20-i)
		}
	}
	for name, c := range map[string]struct{ keys, table, want string }{
		"no rows":      {events, "machine,start,end\n", "The records name no machine"},
		"no failures":  {events, "machine,start,end\nA,,\nB,,\n", "No failures were recorded"},
		"one failure":  {events, "machine,start,end,cause\nA,5,6,belt\n", "Too few failures to look for trends"},
		"still down":   {events, "machine,start,end\nA,0,\nB,3,4\n", "still down: 1"},
		"no ends":      {events, "start\n1\n1\n9\n20\n22\n40\n41\n70\n", "repairs are taken to last no time"},
		"all outside":  {events, "start,end\n200,201\n", "An export may be missing"},
		"bad row":      {events + ", on_bad_row: skip", "start,end\n1,2\n7,soon\n9,10\n", "One row could not be read"},
		"equal values": {durations, "up,down\n" + strings.Repeat("5,1\n", 9), "too few data to look for a trend"},
		"all zero":     {durations, "up,down\n" + strings.Repeat("0,0\n", 9), "The figures are withheld"},
		"all censored": {durations, "up,censored\n5,1\n7,1\n", "No failures were recorded"},
		"repairs only": {durations, "down\n1\n4\n2\n8\n3\n1.5\n", "6 failures"},
		"late burst":   {durations, "up\n900\n700\n2\n800\n" + strings.Repeat("3\n8\n5\n9\n4\n7\n", 4) + "10\n11\n", "still going on as the record ends"},
		"no types":     {durations, "machine,up\n" + strings.Repeat("A,3\nA,1\nA,2\nB,30\nB,10\nB,20\nC,31\nC,11\nC,21\n", 4), "may simply be of different kinds"},
		"many trends":  {durations, "machine,up,down\n" + drifting.String(), "Getting worse: worn 0"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			study := "version: 1\ndatasets:\n  log: {file: log.csv, " + c.keys + "}"
			standard := resultsOf(t, writeFiles(t, "study.yaml", study, "log.csv", c.table))
			if text := prose(reportOf(t, standard)); !strings.Contains(text, c.want) {
				t.Errorf("the report lacks %q:\n%s", c.want, text)
			}
			wantSoundReport(t, standard)
			if len(standard.Data[0].Machines) > 0 {
				wantSoundReport(t, resultsOf(t, writeFiles(t, "study.yaml", study+everyStep, "log.csv", c.table)))
			}
		})
	}
}

func TestTheGridSaysWhatTheModelsDid(t *testing.T) {
	for example, want := range map[string]string{
		"conveyor-audit": "withheld for one machine; one machine has its failures forecast from its trend; 7 machines are pooled with others; 4 machines are modelled one by one",
		"haulage-line":   "The verdicts steered the models: one machine has its failures forecast from its trend.",
	} {
		if text := prose(reportOf(t, resultsOf(t, "../examples/"+example+".yaml"))); !strings.Contains(text, want) {
			t.Errorf("%s lacks %q", example, want)
		}
	}
}

func TestAFailedStepIsOwnedUpTo(t *testing.T) {
	results := resultsOf(t, "../examples/ten-conveyors.yaml")
	results.Steps[0].Results[0] = analysis.Result{
		Subject:  "x",
		Status:   analysis.Failed,
		Warnings: []analysis.Warning{{Reason: analysis.ReasonBrokeDown, Detail: "out of range"}},
	}
	failure := result.Evidence{Kind: evidence.StepFailed, Section: results.Steps[0].Spec.ID}
	results.Findings = append(results.Findings, result.Finding{Status: result.Watch, Evidence: []result.Evidence{failure}})
	text := prose(reportOf(t, results))
	for _, want := range []string{"could not be computed", "Internal error: out of range", "9 of 9"} {
		if !strings.Contains(text, want) {
			t.Errorf("the report lacks %q", want)
		}
	}
}
