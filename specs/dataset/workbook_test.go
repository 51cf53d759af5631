package dataset

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// book writes a workbook. Each sheet is its name and then its rows. Edit may change the rest.
func book(t *testing.T, edit func(*excelize.File) error, sheets ...[][]any) string {
	t.Helper()
	f := excelize.NewFile()
	var errs []error
	for _, sheet := range sheets {
		name := sheet[0][0].(string)
		_, err := f.NewSheet(name)
		for i, row := range sheet[1:] {
			first, _ := excelize.CoordinatesToCellName(1, i+1)
			errs = append(errs, err, f.SetSheetRow(name, first, &row))
		}
	}
	if edit != nil {
		errs = append(errs, edit(f))
	}
	content, err := f.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return content.String()
}

func formatted(code, from, to string) func(*excelize.File) error {
	return func(f *excelize.File) error {
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &code})
		return errors.Join(err, f.SetCellStyle("Log", from, to, style))
	}
}

func merged(ranges ...string) func(*excelize.File) error {
	return func(f *excelize.File) (err error) {
		for _, r := range ranges {
			from, to, _ := strings.Cut(r, ":")
			err = errors.Join(err, f.MergeCell("Log", from, to))
		}
		return err
	}
}

func TestFormsOfAWorkbook(t *testing.T) {
	const hundred = "period: {from: 0, to: 100}"
	headers := []any{"machine", "start", "duration", "kind"}
	for name, c := range map[string]struct {
		keys   string
		edit   func(*excelize.File) error
		sheets [][][]any
		want   string
	}{
		"merged cells": {
			hundred + ", failures: {kind: [F]}", merged("A2:A3", "D2:D3"),
			[][][]any{{{"Log"}, headers, {"A", 10, 2, "F"}, {nil, 20, 1}}}, "A: 10?/2 8/1 79+/-",
		},
		"headers again, in another order": {
			hundred + ", failures: {kind: [F]}", nil,
			[][][]any{{{"Log"}, headers, {"A", 10, 2, "F"}, {"kind", "crew", "machine", "duration", "start"}, {"F", "x", "A", 1, 20}}},
			"A: 10?/2 8/1 79+/-",
		},
		"headers on two rows": {
			hundred + ", columns: {start: Meter From, end: To}", merged("B1:C1"),
			[][][]any{{{"Log"}, {"machine", "Meter"}, {nil, "From", "To"}, {"A", 10, 12}}}, "A: 10?/2 88+/-",
		},
		"a sheet a month": {
			hundred + ", sheet: 'M*'", nil,
			[][][]any{{{"M1"}, headers, {"A", 10, 2}}, {{"M2"}, {"duration", "start", "machine"}, {1, 20, "A"}}, {{"M3"}}, {{"Notes"}, {"x"}}},
			"A: 10?/2 8/1 79+/-",
		},
		"unit in the format": {hundred, formatted(`0 "min"`, "C2", "C2"), [][][]any{{{"Log"}, headers, {"A", 10, 90}}}, "A: 10?/1.5 88.5+/-"},
		"names as shown": {
			hundred + ", where: {machine: [7]}", formatted("000", "A2", "A2"), [][][]any{{{"Log"}, headers, {7, 10, 2}}}, "007: 10?/2 88+/-",
		},
		"hidden row": {
			hundred, func(f *excelize.File) error { return f.SetRowVisible("Log", 2, false) },
			[][][]any{{{"Log"}, headers, {"A", 10, 2}}}, "A: 10?/2 88+/-",
		},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := loadIn(t, t.TempDir(), "kind: events, file: log.xlsx, "+c.keys, "log.xlsx",
				book(t, c.edit, c.sheets...))
			if err != nil {
				t.Fatal(err)
			}
			if got := sketch(data); got != c.want || len(data.Account.Files) != 1 {
				t.Errorf("got %s from %+v, want %s", got, data.Account.Files, c.want)
			}
		})
	}
}

func TestBadCellsOfAWorkbook(t *testing.T) {
	formula := func(f *excelize.File) error { return f.SetCellFormula("M2", "B2", "A2+1") }
	content := book(t, formula, [][]any{{"M1"}, {"start", "end"}, {1, "#REF!"}}, [][]any{{"M2"}, {"start", "end"}, {5}})
	_, err := loadIn(t, t.TempDir(), "kind: events, file: log.xlsx, sheet: [M1, M2]", "log.xlsx", content)
	wantError(t, err, `log.xlsx[M1]:2: column "end": "#REF!" is a spreadsheet's error`,
		`log.xlsx[M2]:2: column "end" holds a formula`)
}

func TestGuessFindsTheSheets(t *testing.T) {
	register := [][]any{{"Assets"}, {"Equipment", "Installed"}}
	for day := range 9 {
		register = append(register, []any{day + 100, "2020-01-0" + string(rune('1'+day))})
	}
	month := func(name, day string) [][]any {
		return [][]any{{name}, {"Machine", "Start", "End"}, {"A", day + " 10:00", day + " 11:00"}}
	}
	g, err := Guess(
		t.Context(),
		writeFile(t, "log.xlsx", book(t, nil, register, month("Jan", "2026-01-05"), month("Feb", "2026-02-05"))),
	)
	if err != nil || !slices.Equal(g.Sheets, []string{"Jan", "Feb"}) || len(g.Questions) != 1 ||
		g.Questions[0].Key != "sheet" {
		t.Errorf("got %+v, %v", g, err)
	}
}
