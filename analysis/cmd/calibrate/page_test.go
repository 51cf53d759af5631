package main

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const stalePage = `Words before.

### Coverage of the bounds of the summary and of Pearson's r

Per cent of 1 runs, for n = 1.

| | exponential |
|---|---|
| MTTR, fixed period | old |

Words after.
`

func savePage(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "page.md")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAPageGetsTheFiguresOfTheWholeTable(t *testing.T) {
	var whole strings.Builder
	if err := run([]string{"-part", "availability", "-runs", "7"}, &whole); err != nil {
		t.Fatal(err)
	}
	// The exponential is the fifth column.
	figures := regexp.MustCompile(`\| MTTR, fixed period (?:\|[^|]+){4}\| ([^|]+) \|`).FindStringSubmatch(whole.String())[1]
	fresh := strings.NewReplacer("1 runs, for n = 1", "7 runs, for n = 8 / 20 / 100", "old", figures).Replace(stalePage)

	for write, want := range map[string]string{"-write=false": stalePage, "-write": fresh} {
		path := savePage(t, stalePage)
		var printed strings.Builder
		if err := run([]string{"-page", path, write, "-runs", "7"}, &printed); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(fresh, "Words before.\n\n"+printed.String()+"Words after.\n"); diff != "" {
			t.Errorf("%s prints: %s", write, diff)
		}
		got, err := os.ReadFile(path)
		if diff := cmp.Diff(want, string(got)); diff != "" || err != nil {
			t.Errorf("%s leaves: %s (%v)", write, diff, err)
		}
	}
}

func TestAPageThatQuotesWhatIsNotMeasuredIsRefused(t *testing.T) {
	for mistake, want := range map[string]string{
		"summary": "no table has the title", "MTTR": "no row", "exponential": "no column", "###": "it has no table",
	} {
		path := savePage(t, strings.Replace(stalePage, mistake, "other", 1))
		if err := run([]string{"-page", path}, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("without %q: got %v, want %q", mistake, err, want)
		}
	}
}

func TestEveryTableOfTheManualCanBeMeasuredAgain(t *testing.T) {
	page, err := os.ReadFile("../../../docs/calibration.md")
	if err != nil {
		t.Fatal(err)
	}
	tables, err := quotedTables(string(page), 1)
	if want := strings.Count(string(page), "\n### "); err != nil || len(tables) != want {
		t.Errorf("found %d tables of %d (%v)", len(tables), want, err)
	}
}
