package dataset

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"headframe/specs"
)

func TestGuess(t *testing.T) {
	type columns = specs.Columns
	one := func(header string) []string { return []string{header} }
	for name, c := range map[string]struct {
		content string
		want    Guessed
	}{
		"Polish export": {
			"Rejestr postojów;;;;;;;\n\nLp.;Typ urządzenia;Urządzenie;Początek awarii;Czas postoju [min];Rodzaj postoju;Przyczyna;Koszt [zł]\n" +
				"1;Gwarek;PT-1;03.01.2026 01:45;45;Awaria;Zerwanie taśmy;1 200,50\n2;Gwarek;PT-2;04.01.2026 08:00;120;Postój planowy;Przegląd;\n" +
				"3;Gwarek;PT-2;05.01.2026 08:00;30;Rezerwa;;\nRazem;;;;195;;;\n",
			Guessed{
				Kind: specs.Events, Unit: "min",
				Columns:  columns{Machine: "Urządzenie", Group: "Typ urządzenia", Start: one("Początek awarii"), Duration: "Czas postoju [min]", Cause: "Przyczyna", Cost: "Koszt [zł]"},
				Failures: []specs.Filter{{Name: "Rodzaj postoju", Values: one("Awaria")}}, Standby: []specs.Filter{{Name: "Rodzaj postoju", Values: one("Rezerwa")}},
			},
		},
		"shift book": {
			"Data;Zmiana;Maszyna;Godz. od;Godz. do;Czas;Planowy\n03.01.2026;I;K-1;23:00;1:00;2:00;nie\n04.01.2026;II;K-1;8:00;9:00;1:00;tak\n",
			Guessed{
				Kind: specs.Events, Columns: columns{Machine: "Maszyna", Start: []string{"Data", "Godz. od"}, End: []string{"Data", "Godz. do"}},
				Failures: []specs.Filter{{Name: "Planowy", Values: one("nie")}},
			},
		},
		"four columns": {
			"EquipmentID,Type,StartDate,StartTime,EndDate,EndTime\n7,Electrical,01/02/2026,8:00,01/02/2026,9:00\n7,Mechanical,02/02/2026,8:00,02/02/2026,9:00\n",
			Guessed{
				Kind: specs.Events, Columns: columns{Machine: "EquipmentID", Start: []string{"StartDate", "StartTime"}, End: []string{"EndDate", "EndTime"}},
				Questions: []Question{{Key: "date_format", Choices: []string{"day-first", "month-first", "year-first"}, Blocking: true}},
			},
		},
		"planned work among causes": {
			"Date,Asset,Downtime,Reason\n2026-01-03,A,1:30,Belt tear\n2026-01-04,A,2:00,Inspection\nlater,A,1:00,Idler\n",
			Guessed{
				Kind: specs.Events, Columns: columns{Machine: "Asset", Start: one("Date"), Duration: "Downtime", Cause: "Reason"},
				Questions: []Question{{Key: "failures"}, {Key: "on_bad_row", Choices: one("skip"), Blocking: true}},
			},
		},
		"values alone": {
			"Gerät,Anfang,Schluss\nX,2026-01-03 01:00,2026-01-03 02:00\nX,2026-01-04 01:00,2026-01-04 02:00\n",
			Guessed{
				Kind: specs.Events, Columns: columns{Machine: "Gerät", Start: one("Anfang"), End: one("Schluss")},
				Questions: []Question{{Key: "columns.end", Choices: one("Schluss")}, {Key: "columns.machine", Choices: one("Gerät")}},
			},
		},
		"durations": {
			"Loader,order,tbf_hours,Repair hour(s),Censored\nL1,1,327,2,0\n",
			Guessed{Kind: specs.Durations, Unit: "h", Columns: columns{Machine: "Loader", Up: "tbf_hours", Down: "Repair hour(s)", Censored: "Censored"}},
		},
		"histogram": {
			"Od [h];Do [h];Liczba\n0;5;6\n",
			Guessed{Kind: specs.Histogram, Unit: "h", Columns: columns{From: "Od [h]", To: "Do [h]", Count: "Liczba"}},
		},
		"wear": {
			"Lina;Data kontroli;Liczba cykli;Pęknięte druty\nL1;03.01.2026;12 000;3\n",
			Guessed{Kind: specs.Wear, Columns: columns{Rope: "Lina", Date: "Data kontroli", Cycles: "Liczba cykli", Breaks: "Pęknięte druty"}},
		},
		"nothing known": {
			"a,b\nx,y\n",
			Guessed{Kind: specs.Events, Questions: []Question{{Key: "columns.start", Choices: []string{"a", "b"}, Blocking: true}}},
		},
	} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "log.csv")
			if err := os.WriteFile(path, []byte(c.content), 0o600); err != nil {
				t.Fatal(err)
			}
			got, err := Guess(t.Context(), path)
			if diff := cmp.Diff(c.want, got, cmpopts.IgnoreFields(Guessed{}, "Headers"), cmpopts.IgnoreFields(Question{}, "Text")); diff != "" || err != nil {
				t.Error(diff, err)
			}
		})
	}
}
