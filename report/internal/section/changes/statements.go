package changes

import (
	"cmp"
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/wording"
	"headframe/report/internal/section"
)

func wordEvidence(b *section.Builder) {
	for _, kind := range []evidence.Kind{evidence.RateChange, evidence.Wear, evidence.LoggingChange} {
		b.Word(kind, func(e result.Evidence) section.Statement { return changeStatement(b, e) })
	}
	b.Word(evidence.Intervention, func(e result.Evidence) section.Statement {
		return interventionStatement(b, e.Results[0])
	})
	b.Word(evidence.RepairChange, func(e result.Evidence) section.Statement { return repairStatement(b, e.Results[0]) })
	b.WordAs(evidence.TrendUntested, b.Phrased("stationarity.untested"))
	b.Word(evidence.NoTrend, func(e result.Evidence) section.Statement {
		s := section.Statement{Lead: b.Say("changes.none.lead")}
		s.Text = b.Say("changes.none.text", b.Share(e.Detectable-1))
		if len(e.Results[0].Machines) > 1 {
			s.Text = b.Say("changes.none.text.fleet", b.Share(e.Detectable-1))
		}
		s.Also = wording.Sentences(s.Lead, s.Text)
		return s
	})
}

// sides words the run between failures on each side of an instant.
func sides(b *section.Builder, r result.Result, v result.BeforeAndAfter, at float64) string {
	key, when := "changes.sides", b.When(b.Step.Data, at)
	switch {
	case v.FailuresBefore.Float() == 0:
		return b.Say("changes.sides.none-before", when, b.Count("count.failures", int(v.FailuresAfter.Float())))
	case v.FailuresAfter.Float() == 0:
		return b.Say("changes.sides.none-after", b.Count("count.failures", int(v.FailuresBefore.Float())), when)
	case len(r.Machines) > 1:
		key = "changes.sides.pool"
	}
	before, after := b.Spans(1/v.RateBefore.Float(), 1/v.RateAfter.Float())
	return b.Say(key, before, when, after)
}

// worth words the down time that a change cost or saved, if it is an hour or more.
func worth(b *section.Builder, v result.BeforeAndAfter) string {
	switch down, hour := v.ExcessDownTime.Float(), b.Results.Study.Unit.Of(1, "h"); {
	case down >= hour:
		return b.Say("changes.cost", b.Hours(down))
	case down <= -hour:
		return b.Say("changes.saved", b.Hours(-down))
	}
	return ""
}

func changeStatement(b *section.Builder, e result.Evidence) section.Statement {
	r, d := e.Results[0], b.Step.Data
	v, key, name := changeOf(r), kindKey(r), b.SubjectName(r)
	when := b.When(d, v.From)
	s := section.Statement{Action: advice(b, key, name, when), Also: sides(b, r, v.BeforeAndAfter, v.From)}
	switch r.Verdict {
	case result.Burst:
		s.Also = b.Say("changes.burst", b.Count("count.failures", int(v.FailuresAfter.Float())), when, b.When(d, v.To),
			b.Digits(v.FailuresAfter.Float()-v.ExcessFailures.Float(), 2))
		if s.Lead = b.Say("changes.lead.burst", name); v.Ongoing {
			s.Lead, s.Action = b.Say("changes.lead.ongoing", name), b.Say("changes.action.ongoing", name)
		}
	case result.StepChange:
		s.Lead = b.Say("changes.lead"+key, name, when)
	default:
		s.Lead = b.Say("changes.lead"+key, name)
	}
	switch {
	case e.Kind == evidence.LoggingChange:
		s.Lead, s.Text = b.Say("changes.logging."+string(v.Direction), name, when), s.Also
		s.Action = b.Say("changes.logging.action")
		return s
	case v.Reverted:
		s.Lead, s.Action = b.Say("changes.lead.reverted", name, when), advice(b, ".burst", name, when)
		s.Text = worth(b, v.BeforeAndAfter)
		s.Also = s.Lead
		return s
	case e.Kind == evidence.Wear:
		s.Action = b.Say("changes.action.wear", name)
	case v.FailuresAfter.Float() == 0:
		s.Action = b.Say("changes.action.silent", name)
	case v.FailuresBefore.Float() == 0 && r.Verdict != result.Burst:
		s.Action = b.Say("changes.action.newcomer", name, when)
	}
	cause := ""
	if v.Cause != "" {
		cause = b.Say("changes.cause", v.Cause)
	}
	with := ""
	if len(e.Results) > 1 {
		key := "changes.with"
		if slices.Contains(r.Machines, e.Results[1].Machines[0]) {
			key = "changes.sharpest"
		}
		with = b.Say(key, b.List(b.SubjectNames(e.Results[1:])))
	}
	s.Text = b.WithDoubt(e, wording.Sentences(s.Also, with, cause, worth(b, v.BeforeAndAfter)))
	s.Brief = b.WithDoubt(e, wording.Sentences(s.Also, with))
	// A burst's lead has no dates.
	if r.Verdict == result.Burst {
		s.Also = wording.Sentences(s.Lead, s.Also, with)
	} else {
		s.Also = wording.Sentences(s.Lead, with)
	}
	return s
}

// advice words what to do about a kind of change.
func advice(b *section.Builder, key, name, when string) string {
	return b.SayNamed("changes.action"+key, 0, func(parameter string) string {
		if parameter == "when" {
			return when
		}
		return name
	})
}

func repairStatement(b *section.Builder, r result.Result) section.Statement {
	v := changeOf(r).Repairs
	key := "changes.repairs." + string(v.Direction)
	before, after := b.Spans(v.MTTRBefore.Float(), v.MTTRAfter.Float())
	s := section.Statement{Lead: b.Say("section.titled", b.SubjectName(r), b.Say(key)), Action: b.Say(key + ".action")}
	s.Text = b.Say("changes.repairs.text", before, b.When(b.Step.Data, v.From), after)
	s.Also = wording.Sentences(wording.Capital(b.Say(key)), s.Text)
	s.Text = wording.Sentences(s.Text, worth(b, result.BeforeAndAfter{ExcessDownTime: v.ExcessDownTime}))
	return s
}

func interventionStatement(b *section.Builder, r result.Result) section.Statement {
	v := r.Values.(*result.InterventionValues)
	key := "changes.intervention." + string(cmp.Or(v.Direction, "unclear"))
	s := section.Statement{Lead: b.Say(key, aimedAt(b, r), v.Name)}
	// That work helped one machine does not show that others need it.
	if v.Direction != result.Improving {
		s.Action = b.Say(key + ".action")
	}
	s.Text = sides(b, r, v.BeforeAndAfter, v.From)
	if v.Direction != "" {
		s.Text = wording.Sentences(s.Text, worth(b, v.BeforeAndAfter))
	}
	if w, warned := r.Warning(result.ReasonRegressionToMean); warned && v.Direction != "" {
		s.Text = wording.Sentences(s.Text, b.Warning(w))
	}
	s.Also = s.Lead
	return s
}
