package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var fenced = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")

// The tutorial is run as it is written: its commands are typed, its studies saved, and its output looked for.
func TestTutorial(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux takes its authorities from SSL_CERT_FILE")
	}
	page, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	runScript(t, tutorialScript(t, string(page)))
}

// runScript runs a script in a folder that has the examples' data.
func runScript(t *testing.T, script string) {
	path := filepath.Join(t.TempDir(), "page.txtar")
	if err := os.WriteFile(path, []byte(script), 0o666); err != nil {
		t.Fatal(err)
	}
	params := scriptParams()
	params.Files = []string{path}
	setup := params.Setup
	params.Setup = func(env *testscript.Env) error {
		if err := os.CopyFS(filepath.Join(env.WorkDir, "examples/data"), os.DirFS("../../examples/data")); err != nil {
			return err
		}
		return setup(env)
	}
	testscript.Run(t, params)
}

func tutorialScript(t *testing.T, page string) string {
	// It is 2 July 2026, and the mail server is the test's own.
	script := []string{"smtpd", "env SOURCE_DATE_EPOCH=1782972000"}
	var study, files string
	for i, block := range fenced.FindAllStringSubmatch(page, -1) {
		language, text := block[1], block[2]
		if language == "yaml" {
			study += text
			files += fmt.Sprintf("-- %d.yaml --\n%s", i, study)
			script = append(script, fmt.Sprintf("cp $WORK/%d.yaml stoppages.yaml", i))
			continue
		}
		for line := range strings.Lines(text) {
			line = strings.TrimSpace(line)
			_, arguments, isOurs := strings.Cut(line, "headframe ")
			pattern := strings.Join(strings.Fields(regexp.QuoteMeta(line)), `\pZ+`)
			switch {
			case language == "text":
				script = append(script, "stdout '"+pattern+"'")
			case language == "csv":
				script = append(script, "grep '"+pattern+"' stoppages.csv")
			case isOurs:
				script = append(script, "exits 0 "+arguments)
			case !strings.HasPrefix(line, "export HEADFRAME_SMTP_"):
				script = append(script, line)
			}
		}
	}
	if study == "" {
		t.Fatal("the tutorial has no study")
	}
	script = append(script, "! stdout .", "holds $WORK/inbox manager.1")
	// The report that was mailed has all that the tutorial added to the study.
	for _, want := range []string{`"comparisons"`, `"rows_corrected": ?1`, `"state": ?"overdue"`} {
		script = append(script, "grep '"+want+"' out/stoppages-2026-06.json")
	}
	return strings.Join(script, "\n") + "\n" + files
}

// The study on the page about databases has no file before its pull, so it is tried here and not with the examples.
func TestStudyOfTheDatabasePage(t *testing.T) {
	page, err := os.ReadFile("../../docs/database.md")
	if err != nil {
		t.Fatal(err)
	}
	const script = `fleetdb
exits 0 pull haulage.yaml --period 2026-05
exits 0 send haulage.yaml --period 2026-05 --dry-run
exists out/haulage-2026-05.eml
-- haulage.yaml --
`
	runScript(t, script+fenced.FindStringSubmatch(string(page))[2])
}

// The reader of a release archive has the program and the examples, but no Go.
func TestTheReadmeOpensWithACommandThatNeedsNoGo(t *testing.T) {
	page, err := os.ReadFile("../../README.md")
	if err != nil {
		t.Fatal(err)
	}
	words := strings.Fields(fenced.FindStringSubmatch(string(page))[2])
	if _, err := os.Stat(filepath.Join("../..", words[2])); err != nil || words[0] != "./headframe" {
		t.Errorf("it opens with %v (%v)", words, err)
	}
}

// cmd.exe cannot change to a network share with cd, and the job would go on in the Windows folder.
func TestTheWindowsJobFindsItsFolderOrStops(t *testing.T) {
	page, err := os.ReadFile("../../docs/monthly.md")
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(string(page), "```bat\npushd \"%~dp0\" || exit /b 1\n") {
		t.Error("the job does not begin with pushd")
	}
}
