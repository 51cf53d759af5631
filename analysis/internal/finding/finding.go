// Package finding decides what a manager should be told: what matters, how urgently, and in what
// order. It has no wording. Each step has a Rule that offers evidence, and Collect joins and ranks it.
package finding

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/resultset"
	"headframe/specs/dataset"
)

// A Rule offers the evidence in one step's results. It sees no failed result, and at least one usable one.
type Rule func(*Source)

// Source is what a Rule reads, and what collects its evidence.
type Source struct {
	all  *result.Results
	step result.Step
	// section and dataset are those of the evidence now being offered.
	section, dataset string
	offers           []offer
}

// offer is evidence with its topic. Evidence on one topic joins in one finding.
type offer struct {
	result.Evidence
	topic string
}

// maxOffered is how many subjects get a finding of their own from one step.
const maxOffered = 2

func (s *Source) offer(e result.Evidence) { s.offerOn("", e) }

func (s *Source) offerOn(topic string, e result.Evidence) {
	if e.Section, e.Dataset = s.section, s.dataset; topic != "" {
		topic = s.dataset + "/" + topic
	}
	if e.Subjects == nil {
		e.Subjects = resultset.Subjects(e.Results)
	}
	s.offers = append(s.offers, offer{e, topic})
}

// Collect gives the findings of a run, worst first. RuleOf gives nil for a step that offers none.
func Collect(results *result.Results, ruleOf func(result.Step) Rule) []result.Finding {
	s := &Source{all: results}
	s.limits()
	s.comparisons()
	s.records()
	for _, step := range results.Steps {
		s.fromStep(step, ruleOf(step))
	}
	findings := join(s.offers)
	// Records that may be missing make everything look well.
	if slices.ContainsFunc(results.Data, func(d *dataset.Data) bool { return d.Account.Incomplete() }) {
		findings = list.Where(findings, func(f result.Finding) bool { return f.Status != result.Clear })
	}
	slices.SortStableFunc(findings, func(a, b result.Finding) int { return cmp.Compare(a.Status, b.Status) })
	return findings
}

func (s *Source) fromStep(step result.Step, rule Rule) {
	s.step, s.section, s.dataset = step, step.Spec.ID, step.Spec.Dataset
	failed := func(r result.Result) bool { return r.Status == result.Failed }
	if slices.ContainsFunc(step.Results, failed) {
		s.offer(result.Evidence{Kind: evidence.StepFailed, Status: result.Watch})
		s.step.Results = slices.DeleteFunc(slices.Clone(step.Results), failed)
	}
	if rule != nil && slices.ContainsFunc(s.step.Results, result.Result.Usable) {
		rule(s)
	}
}

func join(offers []offer) []result.Finding {
	var findings []result.Finding
	place := map[string]int{}
	for _, o := range offers {
		if i, joins := place[o.topic]; joins && o.topic != "" {
			findings[i].Evidence = append(findings[i].Evidence, o.Evidence)
			continue
		}
		place[o.topic] = len(findings)
		findings = append(
			findings,
			result.Finding{Status: o.Status, Subjects: o.Subjects, Evidence: []result.Evidence{o.Evidence}},
		)
	}
	return findings
}
