// Package finding decides what a manager should be told: what matters, how urgently, and in what
// order. It has no wording. Each step has a Rule that offers evidence, and Collect joins and ranks it.
package finding

import (
	"cmp"
	"slices"
	"strings"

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
	known            map[*dataset.Data]*stakes
}

// offer is evidence with its topic. Evidence on one topic joins in one finding.
type offer struct {
	result.Evidence
	topic string
}

// The sections that are no step's.
const recordsSection, machinesSection = "data", "machines"

// maxOffered is how many ropes or forecasts get a finding of their own from one step.
const maxOffered = 2

func (s *Source) offer(e result.Evidence) { s.offerOn("", e) }

// offerAbout adds evidence to the one finding of a machine.
func (s *Source) offerAbout(machine string, e result.Evidence) {
	e.Subjects = []string{machine}
	s.offerOn(machineTopic+machine, e)
}

// offerFor adds evidence to the one finding of a result's machine or pool.
func (s *Source) offerFor(r result.Result, e result.Evidence) {
	if e.Results = []result.Result{r}; len(r.Machines) == 1 {
		s.offerAbout(r.Machines[0].Name, e)
	} else {
		s.offerOn("pool/"+r.Subject, e)
	}
}

const machineTopic = "machine/"

func (s *Source) offerOn(topic string, e result.Evidence) {
	e.Section, e.Dataset = cmp.Or(e.Section, s.section), s.dataset
	if e.Section == recordsSection && e.Reasons == nil {
		e.Reasons = []result.Concern{result.ConcernRecords}
	}
	if e.Kind == evidence.Forecast && e.Reasons == nil {
		e.Reasons = []result.Concern{result.ConcernForecast}
	}
	if e.Subjects == nil {
		e.Subjects = resultset.Subjects(e.Results)
	}
	s.offers = append(s.offers, offer{e, topic})
}

// Collect gives the findings of a run, worst first. RuleOf gives nil for a step that offers none.
func Collect(results *result.Results, ruleOf func(result.Step) Rule) []result.Finding {
	s := &Source{all: results, known: map[*dataset.Data]*stakes{}}
	s.limits()
	s.comparisons()
	s.records()
	for _, step := range results.Steps {
		s.fromStep(step, ruleOf(step))
	}
	s.withholdAdvice()
	s.retire()
	s.explainLosses()
	s.withholdReassurance()
	s.price()
	findings := join(s.offers)
	slices.SortStableFunc(findings, compare)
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

// dataNamed gives nil for a step on given parameters.
func (s *Source) dataNamed(name string) *dataset.Data {
	if i := slices.IndexFunc(s.all.Data, func(d *dataset.Data) bool { return d.Spec.Name == name }); i >= 0 {
		return s.all.Data[i]
	}
	return nil
}

// withholdAdvice drops what rests on records that are known to be wrong, or only guessed at.
// The advice that is left for them is to mend the records.
func (s *Source) withholdAdvice() {
	s.offers = slices.DeleteFunc(s.offers, func(o offer) bool {
		d := s.dataNamed(o.Dataset)
		if d == nil || o.Kind == evidence.StepFailed || o.Section == recordsSection || o.Status == result.Urgent {
			return false
		}
		// Records that may be missing make everything look well.
		if len(d.Spec.Unconfirmed) > 0 || o.Status == result.Clear && d.Account.Falsifies("") {
			return true
		}
		if machine, is := strings.CutPrefix(o.topic, machineTopic); is {
			// A sound machine looks bad beside peers that count as running while they were away.
			return d.Account.Falsifies(machine) || s.stakes(d).falsified && comparesWithPeers(o.Kind)
		}
		return s.stakes(d).falsified
	})
	for _, d := range s.all.Data {
		if s.dataset = d.Spec.Name; len(d.Spec.Unconfirmed) > 0 {
			s.offer(result.Evidence{
				Kind:    evidence.Unconfirmed,
				Status:  result.Act,
				Section: machinesSection,
				Reasons: []result.Concern{result.ConcernRecords},
			})
		}
	}
}

// retire takes back the calls to act on machines that have left the fleet.
func (s *Source) retire() {
	told := map[[2]string]bool{}
	for i := range s.offers {
		o := s.offers[i]
		name, isMachine := strings.CutPrefix(o.topic, machineTopic)
		d := s.dataNamed(o.Dataset)
		if !isMachine || d == nil || d.Epoch.IsZero() || o.Status < result.Act || o.Section == recordsSection {
			continue
		}
		k := s.stakes(d)
		if m := k.ranked[k.byName[name]]; m.To < d.To {
			if s.offers[i].Status = max(o.Status, result.Note); !told[[2]string{o.Dataset, name}] {
				told[[2]string{o.Dataset, name}], s.dataset = true, o.Dataset
				s.offerAbout(name, result.Evidence{
					Kind: evidence.Left, Status: result.Note, Section: machinesSection, Loss: &result.Loss{Machine: m},
				})
			}
		}
	}
}

// withholdReassurance drops the advice to carry on as before where something else calls for attention.
func (s *Source) withholdReassurance() {
	troubled := map[string]bool{}
	for _, o := range s.offers {
		troubled[o.Dataset] = troubled[o.Dataset] || o.Status <= result.Watch && strings.HasPrefix(o.topic, machineTopic)
	}
	s.offers = slices.DeleteFunc(s.offers, func(o offer) bool { return o.topic == "clear" && troubled[o.Dataset] })
}

// join makes one finding of the evidence on each topic, led by its most urgent piece. Among equals
// a change for the worse leads, since it explains the others and says best what to do.
func join(offers []offer) []result.Finding {
	type key struct{ dataset, topic string }
	var findings []result.Finding
	place := map[key]int{}
	for _, o := range offers {
		i, joins := place[key{o.Dataset, o.topic}]
		if !joins || o.topic == "" {
			i, place[key{o.Dataset, o.topic}] = len(findings), len(findings)
			findings = append(findings, result.Finding{Dataset: o.Dataset})
		}
		findings[i].Evidence = append(findings[i].Evidence, o.Evidence)
	}
	for i := range findings {
		f := &findings[i]
		slices.SortStableFunc(f.Evidence, func(a, b result.Evidence) int {
			return cmp.Or(cmp.Compare(a.Status, b.Status), cmp.Compare(worsens(b), worsens(a)), bySize(a, b))
		})
		f.Status, f.Subjects = f.Evidence[0].Status, f.Evidence[0].Subjects
		if hours := largest(*f).Hours; hours > 0 {
			f.Hours = result.Num(hours)
		}
		if worth := largest(*f).Money; worth > 0 {
			f.Money = result.Num(worth)
		}
		for _, e := range f.Evidence {
			// A remark that only adds detail to a call for attention is not one of its reasons.
			if f.Essential = f.Essential || e.Essential; e.Status <= result.Watch || f.Status > result.Watch {
				f.Reasons = append(
					f.Reasons,
					list.Where(e.Reasons, func(c result.Concern) bool { return !slices.Contains(f.Reasons, c) })...)
			}
		}
	}
	return findings
}

func worsens(e result.Evidence) int {
	if slices.Contains(e.Reasons, result.ConcernWorsening) {
		return 1
	}
	return 0
}

// largest gives the piece of evidence with the most at stake, among those as urgent as the finding.
func largest(f result.Finding) result.Evidence {
	return slices.MinFunc(list.Where(f.Evidence, func(e result.Evidence) bool { return e.Status == f.Status }), bySize)
}

func bySize(a, b result.Evidence) int {
	return cmp.Or(cmp.Compare(b.Money, a.Money), cmp.Compare(b.Hours, a.Hours), cmp.Compare(b.Failures, a.Failures))
}

// compare orders page one. The evidence has decided what is said, and now the size decides where,
// so a costly Watch comes before a cheap Act. Faulty records and ropes have no size, and lead.
func compare(a, b result.Finding) int {
	tier := func(f result.Finding) float64 {
		switch lead := f.Evidence[0]; {
		case f.Status == result.Act && lead.Hours == 0 && lead.Failures == 0:
			return float64(result.Act) - 0.5
		case f.Status == result.Watch:
			return float64(result.Act)
		}
		return float64(f.Status)
	}
	return cmp.Or(cmp.Compare(tier(a), tier(b)), bySize(largest(a), largest(b)))
}
