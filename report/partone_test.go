package report

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"headframe/report/internal/doc"
	"headframe/report/internal/pdf"
)

func pagesOf(t *testing.T, r *Report, blocks []doc.Block) int {
	t.Helper()
	var file bytes.Buffer
	if err := pdf.Write(&file, r.document(blocks)); err != nil {
		t.Fatal(err)
	}
	return bytes.Count(file.Bytes(), []byte("/Type /Page\n"))
}

func TestPartOneHasAtMostSixPagesForAnyFleet(t *testing.T) {
	longCauses := func(rng *rand.Rand) string {
		return fmt.Sprint(strings.Repeat("hydraulic hose burst ", 20), rng.IntN(9))
	}
	longNames := strings.ReplaceAll(fleetLog(30, longCauses), "\nM", "\n"+strings.Repeat("Main belt ", 12))
	sites := "}"
	for i := range 4 {
		sites += fmt.Sprintf("\n  site%d: {kind: events, file: log.csv}", i)
	}
	actions := ", actions: ["
	for i := range 40 {
		actions += fmt.Sprintf("{what: %s, machine: M%d, due: 2025-06-01}, ", strings.Repeat("Realign the drive ", 12), i)
	}
	const signed = "\nlimits: [{min_availability: 0.99}]\nsign_off: [{role: Prepared by}, {role: Approved by}]"
	for name, c := range map[string]struct{ keys, log string }{
		"one machine":  {"}", fleetLog(1, fewCauses)},
		"500 machines": {"}", fleetLog(500, fewCauses)},
		"a plant":      {", columns: {equipment: Item}}", strings.Replace(fleetLog(200, fewCauses), "machine,group", "Item,Kind", 1)},
		"five sites":   {sites, fleetLog(6, fewCauses)},
		"long names":   {"}", longNames},
		"40 actions":   {actions + "]}", fleetLog(40, fewCauses)},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			results := resultsOf(t, writeFiles(t, "study.yaml", yearStudy+c.keys+signed, "log.csv", c.log))
			audit := reportOf(t, results)
			if pages := pagesOf(t, audit, partOne(audit)); pages < 3 || pages > 6 {
				t.Errorf("the audit's part one has %d pages", pages)
			}
			results.Study.Template = "manager"
			results.Study.Language = "pl"
			results.Study.Paper = "letter"
			manager := reportOf(t, results)
			if pages := pagesOf(t, manager, manager.arrange()); pages < 3 || pages > 6 {
				t.Errorf("the manager's report has %d pages", pages)
			}
		})
	}
}

// exhibits counts the figures and the printed rows of tables, each once however often it is printed.
func exhibits(blocks []doc.Block) int {
	seen := map[string]bool{}
	for _, block := range blocks {
		switch b := block.(type) {
		case doc.Figure:
			seen[fmt.Sprint(b.Caption, b.Charts)] = true
		case doc.Table:
			for _, row := range b.Rows[:printedRows(b)] {
				seen[fmt.Sprint(b.Caption, row)] = true
			}
		}
	}
	return len(seen)
}

func TestWhatPartOneGivesUpIsToldAndKeptInTheAnnex(t *testing.T) {
	results := resultsOf(t, "../examples/open-pit.yaml")
	r := reportOf(t, results)
	uncut := r.arranged(r.layout.Parts, make([]cut, len(r.sections)))
	if got, want := exhibits(r.arrange()), exhibits(uncut); got < want {
		t.Errorf("%d figures and rows are left of %d", got, want)
	}
	if text := fmt.Sprint(partOne(r)); !strings.Contains(text, "The rest is in the annex.") {
		t.Errorf("no cut is told in\n%s", prose(r))
	}
	results.Study.Template = "manager"
	if text := prose(reportOf(t, results)); strings.Contains(text, "annex") || !strings.Contains(text, "The full audit") {
		t.Errorf("the manager's report has\n%s", text)
	}
}

func TestTheGridOfAssumptionsLeavesOneSentenceInPartOne(t *testing.T) {
	r := reportOnLog(t, "}", fleetLog(12, fewCauses))
	const grid = "Verdicts by machine"
	if text := fmt.Sprint(partOne(r)); strings.Contains(text, grid) || !strings.Contains(text, "the tests found nothing that upsets them") {
		t.Errorf("got\n%s", prose(r))
	}
	if !strings.Contains(fmt.Sprint(r.arrange()), grid) {
		t.Error("the annex has no grid")
	}
	if text := fmt.Sprint(partOne(reportOf(t, resultsOf(t, "../examples/open-pit.yaml", "datasets.fleet.period.from=2025-01-01")))); !regexp.MustCompile(`poor guide to the future of [^.]*DR-03`).MatchString(text) {
		t.Errorf("a machine that wears out is not named in\n%s", text)
	}
}

func TestAMachineWithTwoFailuresHasNoCharts(t *testing.T) {
	const two = "R,type 0,2025-03-01 00:00:00,2025-03-20 00:00:00,belt,crew\nR,type 0,2025-06-01 00:00:00,2025-06-20 00:00:00,belt,crew\n"
	r := reportOnLog(t, "}", fleetLog(3, fewCauses)+two)
	if text := prose(r); !strings.Contains(text, "\nR ") && !strings.HasPrefix(text, "R ") || strings.Contains(text, "# R (") {
		t.Errorf("in a fleet, got\n%s", text)
	}
	alone := reportOnLog(t, "}", fleetLog(0, fewCauses)+two)
	isChart := func(b doc.Block) bool { _, is := b.(doc.Figure); return is }
	if slices.ContainsFunc(partOne(alone), isChart) {
		t.Error("alone, it has a chart")
	}
}

func TestTheRangeOfChanceIsDrawnOnlyWhereSomethingLiesOutsideIt(t *testing.T) {
	const longStop = "M1,type 1,2025-06-01 00:00:00,2025-06-20 00:00:00,belt,crew\n"
	for name, c := range map[string]struct {
		keys, rows string
		want       bool
	}{
		"steady":       {"}", "", false},
		"a low target": {"}\nlimits: [{min_availability: 0.9}]", "", true},
		"a bad month":  {"}", longStop, true},
	} {
		r := reportOnLog(t, c.keys, fleetLog(6, fewCauses)+c.rows)
		if got := strings.Contains(fmt.Sprint(r.front.Figures[0]), "range that chance explains"); got != c.want {
			t.Errorf("%s: drawn is %v", name, got)
		}
	}
}

func TestAFleetTooSparseToTestHasNoTablesOfDashes(t *testing.T) {
	log := "machine,start,end\n"
	for m := range 20 {
		log += fmt.Sprintf("M%d,2025-12-%02d 00:00:00,2025-12-%02[2]d 02:00:00\n", m, m+11)
	}
	r := reportOnLog(t, "}\nanalyses: [{type: stationarity}]", log)
	if strings.Contains(fmt.Sprint(r.arrange()), "Spearman test, strongest") {
		t.Errorf("got\n%s", prose(r))
	}
}
