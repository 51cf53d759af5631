// Package jsonfile writes results in the format of package resultfile.
package jsonfile

import (
	"bufio"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"headframe/analysis/result"
	"headframe/internal/resultfile"
	"headframe/specs"
)

// noValues is written as {}, so that a script finds a mapping in every result.
type noValues struct {
	result.Values `json:"-"`
}

// Wording gives the texts of a results file, in the study's language.
type Wording struct {
	// Warning is called from several goroutines at once.
	Warning  func(result.Warning) string
	Findings []resultfile.Finding
}

// Write writes the results file, with one result to a line so that it can be compared and searched as text.
func Write(w io.Writer, results *result.Results, program string, words Wording) error {
	out := bufio.NewWriter(w)
	head, err := headOf(results, program)
	if err != nil {
		return err
	}
	head.Findings = append([]resultfile.Finding{}, words.Findings...)
	if err := writeOpen(out, head, "steps", "  "); err != nil {
		return err
	}
	for i, step := range results.Steps {
		spec := step.Spec
		put(out, separator(i)+"    ")
		head := resultfile.StepHead{ID: spec.ID, Type: spec.Type, Dataset: spec.Dataset, Alpha: spec.Alpha, Confidence: spec.Confidence}
		if err := writeOpen(out, head, "results", ""); err != nil {
			return err
		}
		if err := writeResults(out, step.Results, words); err != nil {
			return err
		}
		put(out, "]}")
	}
	put(out, "\n  ]\n}\n")
	return out.Flush()
}

// writeResults encodes results on every core, a batch at a time, so that the file is never in memory whole.
func writeResults(out *bufio.Writer, results []result.Result, words Wording) error {
	const perCore = 512
	lines := make([][]byte, runtime.GOMAXPROCS(0))
	written := 0
	for batch := range slices.Chunk(results, perCore*len(lines)) {
		var group errgroup.Group
		for core := range lines {
			from, to := len(batch)*core/len(lines), len(batch)*(core+1)/len(lines)
			group.Go(func() error { return encodeResults(&lines[core], batch[from:to], written+from, words) })
		}
		if err := group.Wait(); err != nil {
			return err
		}
		for core := range lines {
			if _, err := out.Write(lines[core]); err != nil {
				return err
			}
		}
		written += len(batch)
	}
	return nil
}

// encodeResults replaces some lines with those of some results. The first of them has that index in its step.
func encodeResults(lines *[]byte, results []result.Result, first int, words Wording) (err error) {
	// The caller cannot recover from a panic on another goroutine.
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error: %v", fault)
		}
	}()
	e := encoder{text: (*lines)[:0], layouts: map[reflect.Type]layout{}}
	for i, r := range results {
		e.text = append(append(e.text, separator(first+i)...), "      "...)
		e.value(reflect.ValueOf(recordOf(r, words)))
	}
	*lines = e.text
	return e.err
}

// put leaves any error to Flush, which reports the first.
func put(out *bufio.Writer, text string) { _, _ = out.WriteString(text) }

func separator(i int) string {
	if i == 0 {
		return "\n"
	}
	return ",\n"
}

// writeOpen writes an object, and leaves it open inside a last key that holds a list.
func writeOpen[T resultfile.Head | resultfile.StepHead](out *bufio.Writer, object T, listKey, indent string) error {
	text, err := json.Marshal(object)
	ending, lead := "}", ","
	if indent != "" {
		text, err = json.MarshalIndent(object, "", indent)
		ending, lead = "\n}", ",\n"+indent
	}
	if err != nil {
		return err
	}
	put(out, string(text[:len(text)-len(ending)])+lead+`"`+listKey+`": [`)
	return nil
}

func recordOf(r result.Result, words Wording) resultfile.Record[result.Values] {
	record := resultfile.Record[result.Values]{
		Subject: r.Subject, Series: r.Series, Method: r.Method, Status: string(r.Status),
		Verdict: string(r.Verdict), Chosen: r.Chosen, Values: r.Values, Warnings: []string{},
	}
	if r.Values == nil {
		record.Values = noValues{}
	}
	if len(r.Machines) != 1 || r.Machines[0].Name != r.Subject {
		for _, m := range r.Machines {
			record.Machines = append(record.Machines, m.Name)
		}
	}
	for _, w := range r.Warnings {
		record.Warnings = append(record.Warnings, words.Warning(w))
	}
	return record
}

func headOf(results *result.Results, program string) (resultfile.Head, error) {
	study := results.Study
	head := resultfile.Head{
		Version:   resultfile.Version,
		Revision:  resultfile.Revision,
		Program:   program,
		Title:     study.Title,
		Simulated: Simulated(study),
		Unit:      study.Unit,
		Seed:      study.Seed,
		Study:     resultfile.Source{File: StudyFileName(study), SHA256: SHA256(study.File.Content)},
		Overrides: study.Overrides,
		Inputs:    []resultfile.Input{},
	}
	addFile := func(role string, f specs.File) {
		if f.Content != nil {
			head.Files = append(head.Files, resultfile.Source{Role: role, File: f.Path, SHA256: SHA256(f.Content)})
		}
	}
	addFile("previous", study.Files.Previous)
	addFile("layout", study.Files.Layout)
	addFile("logo", study.Files.Logo)
	addFile("font", study.Files.Font)
	for _, f := range study.Files.Rules {
		addFile("rules", f)
	}
	var datasets []resultfile.Dataset
	for _, d := range results.Data {
		a := d.Account
		for _, f := range d.Files() {
			head.Inputs = append(head.Inputs, resultfile.Input{
				Dataset: d.Spec.Name, File: f.Path, SHA256: f.SHA256, RowsRead: f.Read, RowsSkipped: f.Skipped,
			})
		}
		from, to, _ := results.Dates(d)
		entry := resultfile.Dataset{
			Name: d.Spec.Name, Kind: d.Spec.Kind, From: from, To: to, Read: a.Read, Used: a.Used, Merged: a.Merged,
			Duplicates: a.Duplicates, Filtered: a.Filtered, Outside: a.Outside, Skipped: a.Skipped, Clipped: a.Clipped,
		}
		if len(a.Corrections) > 0 {
			entry.Corrected = &a.Corrected
		}
		if len(a.Classified) > 0 {
			classified, unclassified := d.ByRules()
			entry.Classified = &classified
			entry.Unclassified = &unclassified
		}
		datasets = append(datasets, entry)
	}
	return head, errors.Join(
		encodeList(&head.Datasets, datasets),
		encodeList(&head.Limits, results.Limits),
		encodeList(&head.Comparisons, results.Comparisons),
		encodeList(&head.Actions, results.Actions),
	)
}

// encodeList leaves an empty list out of the file.
func encodeList[T any](into *json.RawMessage, items []T) (err error) {
	if len(items) > 0 {
		*into, err = json.Marshal(items)
	}
	return err
}

// NewFinding writes empty lists of subjects and reasons as lists.
func NewFinding(f result.Finding, text string) resultfile.Finding {
	record := resultfile.Finding{
		Status:    f.Status.String(),
		Dataset:   f.Dataset,
		Subjects:  append([]string{}, f.Subjects...),
		Reasons:   []string{},
		Hours:     number(f.Hours),
		Money:     number(f.Money),
		StartWith: f.Advice.StartWith,
		Aside:     f.Aside,
		Text:      text,
	}
	if len(f.Streaks) > 0 {
		record.Streak = slices.Max(f.Streaks)
	}
	if len(f.Streaks) > 1 {
		record.Streaks = f.Streaks
	}
	for _, reason := range f.Reasons {
		record.Reasons = append(record.Reasons, string(reason))
	}
	for i, e := range f.Evidence {
		record.Evidence = append(record.Evidence, string(e.Kind))
		if i == f.Advice.From {
			record.Advice = string(e.Kind)
		}
	}
	return record
}

func number(n result.Number) json.Number {
	if n.IsZero() {
		return ""
	}
	text, _ := n.MarshalJSON() // A Number cannot fail to be written.
	return json.Number(text)
}

// StudyFileName leaves out the folder, so that a report is the same from wherever it is run.
func StudyFileName(study *specs.Study) string { return filepath.Base(study.File.Path) }

// SHA256 gives the hash of a file's content, in hexadecimal.
func SHA256(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// Simulated reports whether any of a study's figures are not real.
func Simulated(study *specs.Study) bool {
	return study.Simulated || slices.ContainsFunc(study.Datasets, func(d specs.Dataset) bool { return d.Simulated })
}
