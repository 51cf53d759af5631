package report

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"headframe/analysis"
	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// tracedExample runs an example with its ledger.
func tracedExample(t *testing.T, name string, settings ...string) *Report {
	t.Helper()
	study, err := specs.Load("../examples/"+name+".yaml", specs.Overrides{Set: settings})
	if err != nil {
		t.Fatal(err)
	}
	data, err := dataset.LoadWithLedger(t.Context(), study)
	if err != nil {
		t.Fatal(err)
	}
	results, err := analysis.Run(t.Context(), study, data, analysis.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := New(results, "test")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheWorkbooksLedgerAddsUpToTheSummary(t *testing.T) {
	r := tracedExample(t, "coal-plant")
	var packed bytes.Buffer
	if err := r.WriteXLSX(&packed); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&packed)
	if err != nil {
		t.Fatal(err)
	}
	rows, err := book.GetRows("Ledger", excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	header := rows[2]
	hours := map[string]float64{}
	for _, row := range rows[3:] {
		own, err := strconv.ParseFloat(row[slices.Index(header, "hours")], 64)
		if err != nil || row[slices.Index(header, "fate")] == "outside" {
			t.Fatalf("%q: %v", row, err)
		}
		hours[row[slices.Index(header, "class")]] += own
	}
	results := r.source.Results
	summaries := result.OnDataset[*result.SummaryValues](results, results.Data[0])
	use := result.ValuesOf[result.SummaryValues](summaries[len(summaries)-1]).Use
	for class, want := range map[string]float64{"failure": use.Down, "planned": use.Planned, "standby": use.Standby} {
		if want == 0 || math.Abs(hours[class]-want) > 1e-6 {
			t.Errorf("%s: got %v, want %v", class, hours[class], want)
		}
	}
}

func TestTheLongestStoppagesArePrintedWithTheirWords(t *testing.T) {
	text := fmt.Sprint(tracedExample(t, "open-pit").arrange())
	// The first is a cell of a table, and the others are of a machine's half page.
	for _, want := range []string{`\{\d{5}: [a-z]`, `Longest stoppages[^]]*In the log`, `Main causes in the period: “\w+” \(\d+`} {
		if !regexp.MustCompile(want).MatchString(text) {
			t.Errorf("the report lacks %s", want)
		}
	}
}

func TestEverySubjectHasAFindingOrTheReasonWhyNot(t *testing.T) {
	var all []string
	for _, settings := range [][]string{nil, {"datasets.fleet.unconfirmed=[failures]"}, {"datasets.fleet.machines={New: {group: Own}}"}} {
		r := tracedExample(t, "open-pit", settings...)
		d := r.source.Results.Data[0]
		subjects := slices.Clone(d.Causes)
		for _, m := range d.Machines {
			subjects = append(subjects, m.Name, m.Group)
		}
		for _, subject := range subjects {
			findings, grounds := r.Evidence(d, subject)
			text := strings.Join(grounds, "\n")
			if (len(findings) == 0) != strings.Contains(text, "It has no finding") {
				t.Errorf("%s has %d findings, and the grounds\n%s", subject, len(findings), text)
			}
			all = append(all, text)
		}
		// A machine that a test picks out may still be left without a finding.
		r.findings = nil
		for _, m := range d.Machines {
			_, grounds := r.Evidence(d, m.Name)
			all = append(all, grounds...)
		}
		if missing := r.source.Missing(); len(missing) > 0 {
			t.Errorf("not worded: %q", missing)
		}
	}
	for _, want := range []string{
		"By down time in the period it is number 1 of 18.", "Among the causes of failure it is number 1 of",
		"Failures over the look-back", "Stops of over", "searched for a change", "Nothing beyond chance", "finds more than chance",
		"was not tested. There is no other machine", "no test or target picks it out", "an unconfirmed guess", "too small to act on",
	} {
		if !strings.Contains(strings.Join(all, "\n"), want) {
			t.Errorf("no subject has %q", want)
		}
	}
}
