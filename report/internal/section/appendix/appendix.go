// Package appendix has the section on methods, sources and provenance.
package appendix

import (
	"slices"
	"strconv"
	"strings"

	"headframe/analysis/result"
	"headframe/report/internal/doc"
	"headframe/report/internal/jsonfile"
	"headframe/report/internal/section"
	"headframe/report/internal/section/records"
	"headframe/specs"
)

// papers are the letters by which the sources are cited.
const papers = "ABCDE"

// Fill gives the formulas of the steps that ran, from the wording
// TYPE.method and, for each method that has one, TYPE.method.METHOD.
func Fill(b *section.Builder) {
	b.Add(doc.Heading{Level: 2, Text: b.Say("appendix.methods")})
	var types []string
	for _, step := range b.Results.Steps {
		if t := step.Spec.Type; !slices.Contains(types, t) {
			types = append(types, t)
			b.Add(doc.Paragraph{Style: doc.Small, Label: b.Say(t+".title") + ".", Text: methodsOf(b, t)})
		}
	}
	sources(b, types)
	for _, d := range b.Results.Data {
		records.Drafts(b, d)
	}
	b.Add(doc.Heading{Level: 2, Text: b.Say("appendix.provenance")})
	provenanceTable(b)
}

func sources(b *section.Builder, types []string) {
	var cited []doc.Block
	for letter := range strings.SplitSeq(papers, "") {
		if slices.ContainsFunc(types, func(t string) bool { return strings.Contains(b.StepNamed(t).Papers, letter) }) {
			cited = append(cited,
				doc.Paragraph{Style: doc.Small, Label: b.Say("appendix.paper", letter), Text: b.Say("appendix.paper." + letter)})
		}
	}
	if len(cited) > 0 {
		b.Add(doc.Heading{Level: 2, Text: b.Say("appendix.sources")})
		b.Add(cited...)
	}
}

func methodsOf(b *section.Builder, stepType string) string {
	texts := []string{b.Say(stepType + ".method")}
	for _, step := range b.Results.Steps {
		for _, method := range step.Spec.Methods {
			if key := stepType + ".method." + method; step.Spec.Type == stepType && b.Has(key) &&
				!slices.Contains(texts, b.Say(key)) {
				texts = append(texts, b.Say(key))
			}
		}
	}
	return strings.Join(texts, " ")
}

func provenanceTable(b *section.Builder) {
	type entry struct{ item, value string }
	var entries []entry
	add := func(item, value string) {
		if value != "" {
			entries = append(entries, entry{item, value})
		}
	}
	study := b.Results.Study
	add(b.Say("appendix.program"), b.Program)
	settings := b.Say("appendix.settings.value", strconv.Itoa(study.Seed), b.Level(study.Alpha), b.Level(study.Confidence))
	add(b.Say("appendix.settings"), settings)
	add("--period", study.Overrides.Period)
	for _, setting := range study.Overrides.Set {
		add("--set", setting)
	}
	add(b.Say("appendix.source"), study.Source)
	studyFile := specs.File{Path: jsonfile.StudyFileName(study), Content: study.File.Content}
	for _, f := range append([]specs.File{studyFile}, study.Files.All()...) {
		if f.Content != nil {
			add(b.Say("appendix.sha256", f.Path), jsonfile.SHA256(f.Content))
		}
	}
	for _, d := range b.Results.Data {
		for _, f := range d.Files() {
			add(b.Say("appendix.sha256", f.Path), f.SHA256)
		}
	}
	section.AddTable(b, b.Say("appendix.table"), entries, section.MaxRows, func(row *section.Row, e entry) {
		row.Text(b.Say("appendix.column.item"), e.item)
		row.Text(b.Say("appendix.column.value"), e.value)
	})
}

// terms are in the order in which a reader meets them. Each is explained only if one of its steps ran, or it has none.
var terms = []struct {
	name  string
	steps []string
}{
	{"down-time", []string{"summary", "history", "forecast"}},
	{"availability", []string{"summary", "availability", "system", "alternating-renewal"}},
	{"physical", []string{"history"}},
	{"mechanical", []string{"history"}},
	{"use-of-availability", []string{"history"}},
	{"utilisation", []string{"history"}},
	{"mtbf", []string{"summary", "history", "rates", "changes"}},
	{"mttr", []string{"summary", "history", "causes"}},
	{"usual", []string{"history"}},
	{"range", nil},
	{"p", []string{"stationarity", "homogeneity", "independence", "exponentiality", "rates", "changes", "fit"}},
	{"exponential", []string{"exponentiality", "fit", "availability"}},
	{"pooled", []string{"homogeneity", "rates"}},
	{"dispersion", []string{"rates", "changes"}},
	{"survival", []string{"rope-survival"}},
	{"withheld", nil},
}

// Glossary defines the report's terms.
func Glossary(b *section.Builder) {
	for _, term := range terms {
		if term.steps == nil ||
			slices.ContainsFunc(b.Results.Steps, func(s result.Step) bool { return slices.Contains(term.steps, s.Spec.Type) }) {
			b.Add(doc.Paragraph{
				Style: doc.Small,
				Label: b.Say("glossary."+term.name+".term") + ".",
				Text:  b.Say("glossary." + term.name),
			})
		}
	}
}
