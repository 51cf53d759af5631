package examples_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// The page's commands are run as written, in a module beside this one. In place of 'go mod tidy',
// which needs the network, the build takes its versions and checksums from this module.
func TestAnotherModuleImportsThisOne(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	page, err := os.ReadFile("../docs/library.md")
	must(err)
	sums, err := os.ReadFile("../go.sum")
	must(err)
	source, err := filepath.Abs("..")
	must(err)
	module := t.TempDir()
	program := regexp.MustCompile("(?s)```go\n(.*?)```").FindSubmatch(page)
	if program == nil {
		t.Fatal("the page has no program")
	}
	must(os.WriteFile(filepath.Join(module, "main.go"), program[1], 0o666))
	must(os.WriteFile(filepath.Join(module, "go.sum"), sums, 0o666))

	for _, line := range regexp.MustCompile(`(?m)^go (mod init|mod edit|run) .*`).FindAllString(string(page), -1) {
		arguments := strings.Fields(line)[1:]
		for i := range arguments {
			arguments[i] = strings.Replace(arguments[i], "../headframe", source, 1)
		}
		cmd := exec.CommandContext(t.Context(), "go", arguments...)
		cmd.Dir, cmd.Env = module, append(os.Environ(), "GOFLAGS=-mod=mod", "GOPROXY=off", "GOWORK=off")
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", line, err, out)
		}
	}
	if pdf, err := os.ReadFile(filepath.Join(module, "conveyor-brief.pdf")); !bytes.HasPrefix(pdf, []byte("%PDF")) {
		t.Errorf("the program wrote no report (%v)", err)
	}
}
