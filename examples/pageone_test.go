package examples_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"headframe/internal/studytest"
	"headframe/report"
)

var update = flag.Bool("update", false, "rewrite the golden text of page one")

func TestPageOneKeepsItsText(t *testing.T) {
	for _, name := range []string{
		"open-pit", "conveyor-audit", "conveyor-audit-pl", "conveyors-2026-q2", "coal-explosions",
		"haulage-line", "hoist-fleet", "shaft-ropes", "ten-conveyors",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			got := pageOneText(studytest.Run(t, name+".yaml", 0).Report.Summary())
			golden := filepath.Join("testdata", name+".txt")
			if *update {
				if err := os.WriteFile(golden, []byte(got), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			want, err := os.ReadFile(golden)
			if err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(strings.ReplaceAll(string(want), "\r\n", "\n"), got); diff != "" {
				t.Errorf("page one has changed. If that is meant, run 'go test ./examples -update'.\n%s", diff)
			}
		})
	}
}

func pageOneText(s report.Summary) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s\n%s\n%s\n\n", s.Title, strings.Join(s.Lines, "\n"), s.Stamp)
	for _, h := range s.Headlines {
		fmt.Fprintf(&text, "%s: %s (%s)\n", h.Label, h.Value, h.Detail)
	}
	for _, f := range s.Findings {
		fmt.Fprintf(&text, "\n[%s] %s\n%s\n%s\n", f.Status, f.Lead, f.Text, f.Action)
	}
	if plan := s.Plan; plan != nil {
		fmt.Fprintf(&text, "\n%s\n", plan.Title)
		for _, row := range append([][]string{plan.Columns}, plan.Rows...) {
			fmt.Fprintln(&text, strings.Join(row, " | "))
		}
		fmt.Fprintln(&text, plan.Note)
	}
	fmt.Fprintf(&text, "\n%s\n", strings.Join(s.Remarks, "\n"))
	return strings.ReplaceAll(text.String(), "\u00a0", " ")
}
