package finding

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
)

// ranked makes one finding of the offers on each topic, and puts the findings in the order of page one.
func ranked(offers []offer) []result.Finding {
	type key struct {
		dataset string
		topic   topic
	}
	var gathered [][]result.Evidence
	places := map[key]int{}
	for _, o := range offers {
		place, joins := places[key{o.Dataset, o.topic}]
		if !joins || o.topic.scope == alone {
			place = len(gathered)
			places[key{o.Dataset, o.topic}] = place
			gathered = append(gathered, nil)
		}
		gathered[place] = append(gathered[place], o.Evidence)
	}
	var findings []result.Finding
	for _, pieces := range gathered {
		findings = append(findings, join(pieces))
	}
	slices.SortStableFunc(findings, func(a, b result.Finding) int {
		return cmp.Or(cmp.Compare(tier(a), tier(b)), bySize(largest(a), largest(b)))
	})
	remedyOnce(findings)
	return findings
}

// remedyOnce leaves a note without advice, where a more urgent finding has the same remedy for the same cause.
func remedyOnce(findings []result.Finding) {
	type advice struct {
		dataset, cause string
		remedy         evidence.Remedy
	}
	given := map[advice]bool{}
	for _, f := range findings {
		loss := f.Evidence[f.Advice.From].Loss
		if loss == nil || f.Aside {
			continue
		}
		a := advice{dataset: f.Dataset, cause: loss.Cause, remedy: loss.Remedy}
		// The review of one stop reads the same whatever its cause.
		if a.remedy == evidence.ReviewStop {
			a.cause = ""
		}
		if given[a] && f.Status == result.Note {
			loss.Remedy = ""
		}
		given[a] = true
	}
}

// join makes a finding that is led by its most urgent piece of evidence.
func join(pieces []result.Evidence) result.Finding {
	slices.SortStableFunc(pieces, func(a, b result.Evidence) int {
		return cmp.Or(cmp.Compare(a.Status, b.Status), cmp.Compare(lateness(a), lateness(b)), bySize(a, b))
	})
	lead := pieces[0]
	f := result.Finding{Status: lead.Status, Dataset: lead.Dataset, Subjects: lead.Subjects, Evidence: pieces}
	f.Aside = lead.Aside
	stake := largest(f)
	if stake.Hours > 0 {
		f.Hours = result.Num(stake.Hours)
	}
	if stake.Money > 0 {
		f.Money = result.Num(stake.Money)
	}
	for _, e := range pieces {
		f.Essential = f.Essential || e.Essential
		// A remark that only adds detail to a call for attention is not one of its reasons.
		if e.Status > result.Watch && f.Status <= result.Watch {
			continue
		}
		for _, reason := range e.Reasons {
			if !slices.Contains(f.Reasons, reason) {
				f.Reasons = append(f.Reasons, reason)
			}
		}
	}
	f.Advice = advise(f)
	return f
}

// advise chooses what a finding tells its reader to do.
func advise(f result.Finding) evidence.Advice {
	lead := f.Evidence[0]
	ofPool := len(lead.Results) > 0 && len(lead.Results[0].Machines) > 1 && lead.Kind != evidence.WorseThanGroup
	advice := evidence.Advice{
		// A missed target puts the machine's whole loss at stake, which is no estimate.
		AtStake:       !f.Money.IsZero() && (f.Status == result.Act || f.Status == result.Watch),
		NamesCulprits: f.Status <= result.Act && !ofPool,
	}
	place := func(kinds ...evidence.Kind) int {
		return slices.IndexFunc(f.Evidence, func(e result.Evidence) bool { return slices.Contains(kinds, e.Kind) })
	}
	// What is known of the machine, or already under way, comes before any advice.
	for _, kind := range []evidence.Kind{evidence.Left, evidence.MayBeNew, evidence.ActionOverdue, evidence.ActionOpen, evidence.RecentWork} {
		if i := place(kind); i >= 0 {
			advice.From = i
			return advice
		}
	}
	// Otherwise the first evidence that says why gives it. Where all only measure, it comes from the stops.
	rows := place(evidence.Loss, evidence.TopCause)
	advice.From = slices.IndexFunc(f.Evidence, func(e result.Evidence) bool {
		return !slices.Contains(onlyMeasures, e.Kind) && e.Status <= max(f.Status, result.Watch) && !e.Aside
	})
	if advice.From < 0 {
		advice.From = max(rows, 0)
	}
	if rows >= 0 && rows != advice.From && f.Status <= result.Watch && f.Evidence[rows].Kind == evidence.Loss {
		// One long stoppage can make its cause lead, and says nothing of the next.
		if loss := f.Evidence[rows].Loss; loss.CauseShare >= leadingCause && loss.Longest == nil {
			advice.StartWith = loss.Cause
		}
	}
	return advice
}

// onlyMeasures lists the evidence that shows that something is wrong, and nothing of what to do.
var onlyMeasures = []evidence.Kind{
	evidence.LimitBroken, evidence.Changed, evidence.HighRate, evidence.LongStops, evidence.WorseThanGroup, evidence.LowAvailability,
}

// lateness orders evidence of equal urgency. A change for the worse leads, since it explains the rest, and a cause leads
// the burst that it made. The period's own loss comes before what the look-back adds.
func lateness(e result.Evidence) int {
	return slices.Index([]bool{
		!e.Aside && worsens(e) > 0,
		!e.Aside && e.Kind == evidence.TopCause,
		!e.Aside && slices.Contains(e.Reasons, result.ConcernBurst),
		!e.Aside && (e.Kind == evidence.Loss || e.Kind == evidence.LongPlannedWork),
		!e.Aside,
		true,
	}, true)
}

func byUrgency(a, b result.Evidence) int {
	return cmp.Or(cmp.Compare(a.Status, b.Status), bySize(a, b))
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

// tier is a finding's place before its size is looked at. Faulty records and ropes have no size, and come first
// among those that call for action. What is no news comes after the other notes.
func tier(f result.Finding) float64 {
	lead := f.Evidence[0]
	switch {
	case f.Status == result.Act && lead.Hours == 0 && lead.Failures == 0:
		return float64(result.Act) - 0.5
	case f.Aside:
		return float64(f.Status) + 0.5
	}
	return float64(f.Status)
}
