package main

import (
	"encoding/csv"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"

	"headframe/templates"
)

// workbook FILE writes the sample log as a Polish dispatcher's Excel would have it:
// a title, Polish headers, dates as formatted serial numbers, and planned stops among the failures.
func workbook(ts *testscript.TestScript, _ bool, args []string) {
	_, log := templates.Starter()
	_, table, _ := strings.Cut(log, "\n")
	records, err := csv.NewReader(strings.NewReader(table)).ReadAll()
	ts.Check(err)
	rows := [][]any{{"Rejestr postojów (dane symulowane)"}, {}, {"Lp.", "Urządzenie", "Początek postoju", "Koniec postoju", "Rodzaj postoju"}}
	for i, record := range records[1:] {
		from, err := time.Parse("2006-01-02 15:04", record[2])
		ts.Check(err)
		to, err := time.Parse("2006-01-02 15:04", record[3])
		ts.Check(err)
		kind := "Awaria"
		if i%10 == 0 {
			kind = "Postój planowy"
		}
		rows = append(rows, []any{i + 1, "Taśmociąg " + record[0], from, to, kind})
	}
	book := excelize.NewFile()
	ts.Check(book.SetSheetName("Sheet1", "Arkusz1"))
	for i, row := range rows {
		cell, err := excelize.CoordinatesToCellName(1, i+1)
		ts.Check(err)
		ts.Check(book.SetSheetRow("Arkusz1", cell, &row))
	}
	ts.Check(book.SaveAs(ts.MkAbs(args[0])))
}
