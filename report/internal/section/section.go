// Package section turns results into the parts of a report: blocks for the
// body, and findings and headline figures for page one.
package section

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sync"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
)

// Section is one part of the report, and what it offers to page one.
type Section struct {
	// Name is what a layout and the engineer's notes call it: a step's id, or such as "data".
	Name string
	// Type is the step's, and empty for other sections.
	Type  string
	Title string
	// Blocks follow the heading. A section with none is not printed.
	Blocks []doc.Block

	Findings  []Finding
	Headlines []doc.Headline
	// Remarks are small print for page one.
	Remarks []string
	// FrontFigure is drawn on page one, if there is room and no earlier section has one.
	FrontFigure *doc.Figure
	// SpareFigures are tried in turn where no section has a FrontFigure that fits.
	SpareFigures []doc.Figure
	// Fault is the text of an internal error that cut the section short.
	Fault string
}

// Source is what sections are made from.
type Source struct {
	*wording.Words
	Results *analysis.Results
	// Program is the name and version of the program.
	Program string
	// AllRows makes tables whole, for a workbook. Otherwise only the printed rows are made.
	AllRows bool
}

// stepSections has the section of each type of step. It is called only if
// some result is usable, and never sees one that failed.
var stepSections = map[string]func(*builder){
	"summary":             summarySection,
	"causes":              causesSection,
	"stationarity":        stationaritySection,
	"homogeneity":         homogeneitySection,
	"independence":        independenceSection,
	"exponentiality":      exponentialitySection,
	"fit":                 fitSection,
	"availability":        availabilitySection,
	"renewal":             renewalSection,
	"power-law":           powerLawSection,
	"alternating-renewal": alternatingRenewalSection,
	"rescue-units":        rescueUnitsSection,
	"system":              systemSection,
	"mcf":                 mcfSection,
	"wear-trend":          wearTrendSection,
	"rope-survival":       ropeSurvivalSection,
}

// All makes every section, in the order of the full report.
func All(source Source) []Section {
	makers := []func() Section{
		build(source, "limits", limitsSection),
		build(source, "comparison", comparisonSection),
		build(source, "data", dataSection),
		build(source, "assumptions", assumptionsSection),
	}
	for _, step := range source.Results.Steps {
		makers = append(makers, func() Section { return ofStep(source, step) })
	}
	makers = append(makers, build(source, "appendix", appendixSection))

	sections := make([]Section, len(makers))
	var all sync.WaitGroup
	for i, maker := range makers {
		all.Go(func() { sections[i] = maker() })
	}
	all.Wait()
	return sections
}

func build(source Source, name string, fill func(*builder)) func() Section {
	return func() Section {
		b := &builder{Source: source, Section: Section{Name: name, Title: source.Say(name + ".title")}}
		b.guarded(fill)
		return b.Section
	}
}

// ofStep opens a step's section with the wording TYPE.title and TYPE.question.
func ofStep(source Source, step analysis.Step) Section {
	if step.Data != nil && step.Data.Spec.Calendar != nil {
		source.Words = source.InWorkingTime()
	}
	b := &builder{Source: source, step: step, Section: Section{Name: step.Spec.ID, Type: step.Spec.Type}}
	b.Title = cmp.Or(step.Spec.Title, b.stepTitle())
	b.add(doc.Paragraph{Style: doc.Question, Text: b.Say(b.Type + ".question")})
	failed := where(step.Results, func(r analysis.Result) bool { return r.Status == analysis.Failed })
	if len(failed) > 0 {
		b.step.Results = where(step.Results, func(r analysis.Result) bool { return r.Status != analysis.Failed })
		b.brokeDown(b.warning(failed[0].Warnings[0]))
	}
	switch {
	case slices.ContainsFunc(b.step.Results, analysis.Result.Usable):
		b.guarded(stepSections[b.Type])
	case len(failed) == 0 || len(b.step.Results) > 0:
		b.nothingToShow()
	}
	return b.Section
}

// stepTitle tells steps of one type apart by their ids.
func (b *builder) stepTitle() string {
	title, spec := b.Say(b.Type+".title"), b.step.Spec
	if !slices.ContainsFunc(b.Results.Steps, func(s analysis.Step) bool { return s.Spec.Type == spec.Type && s.Spec.ID != spec.ID }) {
		return title
	}
	switch {
	case spec.Standard:
		return b.Say("section.titled", title, spec.Dataset)
	case spec.ID == spec.Type:
		return title
	}
	return b.Say("section.titled", title, spec.ID)
}

// guarded keeps a fault in one section from costing the reader the others.
func (b *builder) guarded(fill func(*builder)) {
	defer func() {
		if cause := recover(); cause != nil {
			b.Fault = fmt.Sprint(cause)
			b.brokeDown(b.warning(analysis.Warning{Reason: analysis.ReasonBrokeDown, Detail: b.Fault}))
		}
	}()
	fill(b)
}

func (b *builder) brokeDown(cause string) {
	b.say(cause)
	b.find(Finding{Urgency: Watch, Lead: b.Say("section.failed.lead", b.Title), Text: b.Say("section.failed.text"), Action: b.Say("section.failed.action")})
}

const maxReasons = 8

// nothingToShow gives the reasons why every result was withheld.
func (b *builder) nothingToShow() {
	var reasons []string
	withheld := map[string][]analysis.Result{}
	for _, r := range b.step.Results {
		for _, reason := range b.notes(r) {
			if withheld[reason] == nil {
				reasons = append(reasons, reason)
			}
			withheld[reason] = append(withheld[reason], r)
		}
	}
	if len(reasons) == 1 {
		b.answer(b.Say("section.nothing"), reasons[0])
		return
	}
	b.answer(b.Say("section.nothing"))
	for _, reason := range first(reasons, maxReasons) {
		b.add(doc.Paragraph{Style: doc.Bullet, Label: b.List(b.subjects(withheld[reason])) + ":", Text: reason})
	}
}

// StepTypes lists the types of step that have a section.
func StepTypes() []string { return slices.Sorted(maps.Keys(stepSections)) }
