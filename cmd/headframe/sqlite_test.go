package main

import (
	"database/sql"
	"encoding/csv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"headframe/templates"
)

// fleetDatabase makes fleet.db, with the sample log in the table "stoppages", and points the environment at it.
func fleetDatabase(ts *testscript.TestScript, _ bool, _ []string) {
	_, log := templates.Starter()
	_, table, _ := strings.Cut(log, "\n")
	rows, err := csv.NewReader(strings.NewReader(table)).ReadAll()
	ts.Check(err)
	var values []string
	for _, row := range rows[1:] {
		values = append(values, "('"+strings.Join(row, "', '")+"')")
	}
	runSQL(ts, false, []string{
		"CREATE TABLE stoppages (machine TEXT, type TEXT, started DATETIME, ended DATETIME, reason TEXT)",
		"INSERT INTO stoppages VALUES " + strings.Join(values, ", "),
	})
	ts.Setenv("HEADFRAME_DB_FLEET", "sqlite:"+ts.MkAbs("fleet.db"))
}

// sql STATEMENT... changes fleet.db.
func runSQL(ts *testscript.TestScript, _ bool, statements []string) {
	db, err := sql.Open("sqlite", ts.MkAbs("fleet.db"))
	ts.Check(err)
	for _, statement := range statements {
		_, err := db.Exec(statement)
		ts.Check(err)
	}
	ts.Check(db.Close())
}
