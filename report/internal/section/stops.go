package section

import (
	"strings"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/wording"
	"headframe/specs/dataset"
)

// WorstStop words the longest of the stops behind a finding, with its row's own words.
// It names the machine if asked to, and is empty where no stop has a length.
func (b *Builder) WorstStop(loss *result.Loss, named bool) string {
	if loss.Worst == nil {
		return ""
	}
	key := "stops.worst"
	if loss.Stops == 1 {
		key = "stops.single"
	} else if loss.Cause != "" {
		key = "stops.worst.of-cause"
	}
	return b.Say(key, b.stopLength(loss.Worst.Down), b.placeOf(loss.Machine, loss.Worst, named))
}

// stopLength keeps to the study's unit, as the ledger does, unless the stop is shorter than one of it.
func (b *Builder) stopLength(t float64) string {
	if t < 1 {
		return b.Span(t)
	}
	return b.Time(t)
}

// placeOf words when a stop began, and its row's own words.
func (b *Builder) placeOf(m *dataset.Machine, c *dataset.Cycle, named bool) string {
	when := b.Say("stops.from", b.When(b.Step.Data, c.Start))
	if !c.Failed {
		when = b.Say("stops.carried")
	}
	if named {
		when = b.Say("stops.on", m.Name, when)
	}
	if c.DownSeen == dataset.Censored {
		when = b.Say("stops.open", when)
	}
	ref, note := b.ownWords(Stoppage{m, c})
	if note != "" {
		note = b.Say("stops.note", note)
	}
	if ref != "" {
		ref = b.Say("stops.ref", ref)
	}
	if words := list.Where([]string{note, ref}, func(s string) bool { return s != "" }); len(words) > 0 {
		when += " (" + strings.Join(words, ", ") + ")"
	}
	return when
}

// Remedy words what the stops behind a finding suggest, which may be nothing. Machine is empty for a cause across the fleet.
func (b *Builder) Remedy(loss *result.Loss, machine string) string {
	what := b.Say("stops.cause", loss.Cause)
	if machine != "" {
		what = b.Say("stops.cause.on", loss.Cause, machine)
	}
	switch loss.Remedy {
	case evidence.ReviewStop:
		if c := loss.Longest; c.DownSeen == dataset.Censored {
			return b.Say("remedy.open-stop", loss.Machine.Name)
		}
		return b.Say("remedy.review-stop", loss.Machine.Name, b.stopLength(loss.Longest.Down))
	case evidence.ShortenRepairs:
		own, usual := b.Spans(loss.Down/float64(loss.Stops), loss.UsualRepair)
		return b.Say("remedy.shorten-repairs", what, own, usual)
	case evidence.Prevent:
		return b.Say("remedy.prevent", b.Count("count.stops", loss.Stops), loss.Cause, loss.Machine.Name)
	}
	return ""
}

// CauseStops words what a machine lost to its leading cause, and the stops that stand out.
func (b *Builder) CauseStops(loss *result.Loss) string {
	count := b.Count("count.stops", loss.Stops)
	var text string
	switch {
	case loss.Cause == "":
		return b.WorstStop(loss, false)
	case loss.Down == 0:
		return b.Say("stops.count", loss.Cause, count)
	case loss.Stops == 1 && loss.Worst != nil:
		text = b.Say("stops.time.one", loss.Cause, b.stopLength(loss.Down), b.placeOf(loss.Machine, loss.Worst, false))
	default:
		text = wording.Sentences(b.Say("stops.time", loss.Cause, b.Time(loss.Down), count), b.WorstStop(loss, false))
	}
	if loss.Longest != nil && loss.Longest != loss.Worst {
		text = wording.Sentences(text, b.Say("stops.other", b.stopLength(loss.Longest.Down), b.placeOf(loss.Machine, loss.Longest, false)))
	}
	return text
}
