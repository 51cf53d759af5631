package report

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// budgetLog has two machines whose rate follows the day, up to the end of 2025. Some stops of A change a liner.
func budgetLog(from time.Time, perDay func(time.Time) float64) string {
	log := "machine,start,duration,component\n"
	due, stops := 0.0, 0
	for day := from; day.Year() < 2026; day = day.AddDate(0, 0, 1) {
		due += perDay(day)
		for hour := 0; due >= 1; hour += 2 {
			due--
			stops++
			part := ""
			if slices.Contains([]int{0, 20, 32, 56, 72, 94, 122}, stops%140) {
				part = "Liner"
			}
			log += fmt.Sprintf("%c,%s %02d:00,1,%s\n", 'A'+stops%2, day.Format(time.DateOnly), hour, part)
		}
	}
	return log
}

func TestTheBudgetIsPutIntoWords(t *testing.T) {
	since := func(year int, month time.Month, day int) time.Time {
		return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	}
	steady := func(time.Time) float64 { return 2 }
	year := budgetLog(since(2025, 1, 1), steady)
	seasonal := budgetLog(since(2023, 1, 1), func(day time.Time) float64 { return 3 + 1.5*math.Sin(float64(day.YearDay())/58.1) })
	slow := budgetLog(since(2025, 5, 1), func(day time.Time) float64 { return min(0.2*math.Pow(3, float64(day.Month()-5)), 3) })
	const parts = "analyses: [{type: summary}, {type: component-life}, {type: replacement, planned_cost: 1, failure_cost: 9, currency: USD}, {type: budget}]"
	for name, c := range map[string]struct {
		log, from, keys string
		want            []string
	}{
		"months": {year, "12-01", "limits: [{min_availability: 0.9}]", []string{
			"The plan for January 2026 to March 2026", "has a target of at least 90%", ">99%", "A plain average was off",
		}},
		"weeks":      {year, "12-01", "analyses: [{type: summary}, {type: rates}, {type: changes}, {type: budget, every: week}]", []string{"5 January 2026 to 25 January 2026"}},
		"a most":     {year, "12-01", "limits: [{max_failures: 5, by: all}]", []string{"has a target of at most 5", "<1%"}},
		"years":      {year, "01-01", "", []string{"The plan for 2026 ", "needs 366 more days to support all its periods"}},
		"seasons":    {seasonal, "12-01", "", []string{"The log shows seasons", "The same as the last twelve months", "learnt from the log since"}},
		"slow start": {slow, "12-01", "", []string{"as when a log is new"}},
		"one-off":    {year + "C,2025-01-02 00:00,9000,Frame\n", "12-01", "", []string{"C is down as the record ends", "enormous stop of C", "to budget them: Frame"}},
		"too short":  {budgetLog(since(2025, 12, 24), steady), "12-24", "", []string{"The plan for the next 8 days", "needs 4 more days"}},
		"parts":      {year, "12-01", parts, []string{"Parts to change", "as advised", "(USD)"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			study := "version: 1\ndatasets: {log: {kind: events, file: log.csv, period: {from: 2025-" + c.from + ", to: 2025-12-31}}}\n" + c.keys
			results := resultsOf(t, writeFiles(t, "study.yaml", study, "log.csv", c.log))
			r := reportOf(t, results)
			text := strings.ReplaceAll(fmt.Sprintf("%v %v", r.front, r.arrange()), "\u00a0", " ")
			wantSoundReport(t, results)
			for _, want := range c.want {
				if !strings.Contains(text, want) {
					t.Errorf("the report lacks %q", want)
				}
			}
		})
	}
}

func TestTheBudgetsSheetsGiveEachPeriodItsFirstDay(t *testing.T) {
	log := budgetLog(time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC), func(time.Time) float64 { return 2 })
	const study = "version: 1\ndatasets: {log: {kind: events, file: log.csv, period: {from: 2025-12-01, to: 2025-12-31}}}\n" +
		"analyses: [{type: component-life}, {type: budget}]"
	var packed bytes.Buffer
	if err := reportOf(t, resultsOf(t, writeFiles(t, "study.yaml", study, "log.csv", log))).WriteXLSX(&packed); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&packed)
	if err != nil {
		t.Fatal(err)
	}
	dated := 0
	for _, sheet := range book.GetSheetList() {
		columns, err := book.GetCols(sheet, excelize.Options{RawCellValue: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, column := range columns {
			// Excel's day 46023 is 1 January 2026.
			if strings.Contains(strings.Join(column, " "), "First day 46023 46054 46082") {
				dated++
			}
		}
	}
	if dated != 2 {
		t.Errorf("%d sheets have the days, want those of the fleet and the parts", dated)
	}
}
