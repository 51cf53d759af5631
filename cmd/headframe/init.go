package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"headframe/analysis"
	"headframe/cmd/headframe/internal/atomicfile"
	"headframe/specs"
	"headframe/specs/dataset"
	"headframe/templates"
)

const schemaFile = "headframe.schema.json"

func (a *app) initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [DATAFILE]",
		Short: "Write a starter study, with columns guessed from the file",
		Long: `Writes a commented study into the current folder, named after the data file,
with the kind of records and their columns guessed. Without a data file it writes
study.yaml and a small simulated log to try it on.

It also writes ` + schemaFile + `, which gives editors completion and
checking. No file is ever overwritten.`,
		Example: "  headframe init stoppages.xlsx\n  headframe run stoppages.yaml",
		Args:    needs(0, 1, "at most one data file"),
		Run: a.action(func(ctx context.Context, args []string) (exitCode, error) {
			if len(args) == 0 {
				return exitDone, a.writeStarter(ctx, sampleStarter())
			}
			s, err := guessStarter(ctx, args[0])
			if err != nil {
				return exitFailed, err
			}
			return exitDone, a.writeStarter(ctx, s)
		}),
	}
}

func guessStarter(ctx context.Context, path string) (starter, error) {
	guessed, err := dataset.Guess(ctx, path)
	if err != nil {
		return starter{}, err
	}
	// A path within this folder stays valid when the folder moves.
	if here, err := os.Getwd(); err == nil {
		if relative, err := filepath.Rel(here, path); err == nil && filepath.IsLocal(relative) {
			path = relative
		}
	}
	name := cmp.Or(strings.TrimLeft(stem(path), ".-"), "study")
	return starter{Guessed: guessed, Name: name, Title: name, File: filepath.ToSlash(path), Schema: schemaFile}, nil
}

func (a *app) writeStarter(ctx context.Context, s starter) error {
	path := s.Name + ".yaml"
	if exists(path) {
		return fmt.Errorf("%s already exists, and init never overwrites: rename it, or use another folder", path)
	}
	study, err := s.render()
	if err != nil {
		return err
	}
	files := []atomicfile.File{atomicfile.Bytes(path, study)}
	if _, log := templates.Starter(); s.Sample && !holds(sampleFile, []byte(log)) {
		files = append(files, atomicfile.Bytes(sampleFile, []byte(log)))
	}
	if !exists(schemaFile) {
		files = append(files, atomicfile.Bytes(schemaFile, specs.Schema()))
	}
	if err := atomicfile.Create(ctx, ".", files...); err != nil {
		return err
	}
	for _, file := range files {
		a.say("Wrote %s", file.Name)
	}
	if !holds(schemaFile, specs.Schema()) {
		a.say("Note: %s is not this version's; 'headframe schema' prints the current one.", schemaFile)
	}
	return a.advise(ctx, s, path)
}

// advise says what was guessed, tries the new study, and says what to do next.
func (a *app) advise(ctx context.Context, s starter, path string) error {
	a.say("\n%s is read as %s:", s.File, s.Kind)
	var rows [][]string
	for _, role := range s.Roles() {
		rows = append(rows, []string{role.Name, strings.Join(role.Values, " + ")})
	}
	for _, filter := range s.Failures {
		rows = append(rows, []string{"failures", "rows whose " + filter.Name + " is " + strings.Join(filter.Values, " or ")})
	}
	a.table("  ", rows)
	a.say("")
	for _, q := range s.Questions {
		if !q.Blocking {
			a.paragraph("To check: ", q.Text+" ("+q.Key+")")
		}
	}

	study, data, err := load(ctx, path, specs.Overrides{})
	if err == nil {
		err = analysis.Check(study, data)
	}
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil:
		a.complain(fmt.Errorf("%s needs an edit before it runs:\n%s", path, err.Error()))
	default:
		a.say("Next: headframe run %s", shellWord(path))
	}
	return nil
}

func holds(path string, content []byte) bool {
	if info, err := os.Stat(path); err != nil || info.Size() != int64(len(content)) {
		return false
	}
	found, err := os.ReadFile(path)
	return err == nil && bytes.Equal(found, content)
}

var plainWord = regexp.MustCompile(`^[\pL\pN_.-]+$`)

// shellWord quotes a name so that it can be pasted into a command. Double quotes serve Windows too.
func shellWord(name string) string {
	switch {
	case plainWord.MatchString(name):
		return name
	case strings.ContainsAny(name, "\"$`\\!"):
		return "'" + strings.ReplaceAll(name, "'", `'\''`) + "'"
	}
	return `"` + name + `"`
}
