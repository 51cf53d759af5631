package section

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"headframe/report/internal/doc"
	"headframe/specs"
)

// papers lists the types of step that draw on each paper.
var papers = []struct {
	letter string
	types  []string
}{
	{"A", []string{"availability", "system"}},
	{"B", []string{"fit", "alternating-renewal"}},
	{"C", assumptions},
	{"D", []string{"stationarity", "fit", "renewal", "rescue-units"}},
	{"E", []string{"wear-trend", "rope-survival"}},
}

// appendixSection gives the formulas of the steps that ran, from the wording
// TYPE.method and, for each method that has one, TYPE.method.METHOD.
func appendixSection(b *builder) {
	b.add(doc.Heading{Level: 2, Text: b.Say("appendix.methods")})
	var types []string
	for _, step := range b.Results.Steps {
		if t := step.Spec.Type; !slices.Contains(types, t) {
			types = append(types, t)
			b.add(doc.Paragraph{Style: doc.Small, Label: b.Say(t+".title") + ".", Text: b.methodsOf(t)})
		}
	}
	b.sources(types)
	b.add(doc.Heading{Level: 2, Text: b.Say("appendix.provenance")})
	rows := b.provenance()
	b.table(b.Say("appendix.table"), []doc.Column{textColumn(b.Say("appendix.column.item")), textColumn(b.Say("appendix.column.value"))},
		len(rows), maxRows, func(i int) []doc.Cell { return rows[i] })
}

func (b *builder) sources(types []string) {
	var cited []doc.Block
	for _, paper := range papers {
		if slices.ContainsFunc(paper.types, func(t string) bool { return slices.Contains(types, t) }) {
			cited = append(cited, doc.Paragraph{Style: doc.Small, Label: b.Say("appendix.paper", paper.letter), Text: b.Say("appendix.paper." + paper.letter)})
		}
	}
	if len(cited) > 0 {
		b.add(doc.Heading{Level: 2, Text: b.Say("appendix.sources")})
		b.add(cited...)
	}
}

func (b *builder) methodsOf(stepType string) string {
	texts := []string{b.Say(stepType + ".method")}
	for _, step := range b.Results.Steps {
		for _, method := range step.Spec.Methods {
			if key := stepType + ".method." + method; step.Spec.Type == stepType && b.Has(key) && !slices.Contains(texts, b.Say(key)) {
				texts = append(texts, b.Say(key))
			}
		}
	}
	return strings.Join(texts, " ")
}

func (b *builder) provenance() [][]doc.Cell {
	study := b.Results.Study
	var rows [][]doc.Cell
	add := func(item, value string) {
		if value != "" {
			rows = append(rows, []doc.Cell{text(item), text(value)})
		}
	}
	add(b.Say("appendix.program"), b.Program)
	add(b.Say("appendix.settings"), b.Say("appendix.settings.value", strconv.Itoa(study.Seed), b.Level(study.Alpha), b.Level(study.Confidence)))
	add("--period", study.Overrides.Period)
	for _, setting := range study.Overrides.Set {
		add("--set", setting)
	}
	add(b.Say("appendix.source"), study.Source)
	for _, f := range []specs.File{{Path: StudyFileName(study), Content: study.File.Content}, study.Files.Previous, study.Files.Layout, study.Files.Logo} {
		if f.Content != nil {
			add(b.Say("appendix.sha256", f.Path), SHA256(f.Content))
		}
	}
	for _, d := range b.Results.Data {
		for _, f := range d.Account.Files {
			add(b.Say("appendix.sha256", f.Path), f.SHA256)
		}
	}
	return rows
}

// StudyFileName leaves out the folder, so that a report is the same from wherever it is run.
func StudyFileName(study *specs.Study) string { return filepath.Base(study.File.Path) }

// SHA256 gives the hash of a file's content, in hexadecimal.
func SHA256(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }
