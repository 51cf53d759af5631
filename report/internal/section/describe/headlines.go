package describe

import (
	"math"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
	"headframe/specs/dataset"
)

// headlines gives page one the period's figures, each with its change and its target.
func headlines(b *section.Builder, v *result.SummaryValues) {
	type totals = result.PeriodTotals
	d := b.Step.Data
	against := comparisonOf(b)
	add := func(h doc.Headline) {
		if len(b.Results.Data) > 1 {
			h.Label = b.Say("section.titled", d.Spec.Name, h.Label)
		}
		b.Headlines = append(b.Headlines, h)
	}
	ran := !stoppage.AllStoppage(d)
	if ran && d.HasUp && stoppage.Timed(d) && !v.Availability.IsZero() {
		add(doc.Headline{
			Label: b.MeasureName(b.Measure()), Value: b.Percent(b.Leading(v)),
			Change: against.level(b.Leading(v), b.Percent, func(t totals) float64 { return leading(b, t) }),
			Target: measureTarget(b),
			Detail: missedBy(b),
		})
		if sum := b.MeasureSum(v.Use); sum != "" && d.Spec.Kind == specs.Events {
			b.Sum = sum
			if len(b.Results.Data) > 1 {
				b.Sum = b.Say("section.titled", d.Spec.Name, sum)
			}
		}
	}
	whole := func(n float64) string { return b.Fixed(n, 0) }
	count := func(n float64) string {
		if n == math.Round(n) {
			return whole(n)
		}
		return b.Digits(n, 2)
	}
	add(doc.Headline{
		Label: b.Say("column.failures"), Value: b.Whole(v.Failures),
		Change: against.total(float64(v.Failures), count, func(t totals) float64 { return float64(t.Failures) }),
		Target: target(b, "headline.most-each", whole, func(l specs.Limit) *int { return l.MaxFailures }),
	})
	if v.DownTime.Float() > 0 {
		h := doc.Headline{
			Label: b.Say("column.down-time"), Value: b.Time(v.DownTime.Float()),
			Change: against.total(v.DownTime.Float(), b.Time, func(t totals) float64 { return t.DownTime.Float() }),
			Target: target(b, "headline.most-each", b.Time, func(l specs.Limit) *specs.Time { return l.MaxDownTime }),
		}
		if v.Failures > 0 && meanRepairIsFair(d, v.DownTime.Float()) {
			h.Detail = b.Say("summary.headline.per-repair", b.Span(v.MTTR.Float()))
		}
		if h.Target == "" {
			h.Target = target(b, "headline.most-repair", b.Span, func(l specs.Limit) *specs.Time { return l.MaxMTTR })
		}
		add(h)
	}
	if v.Money.Float() > 0 {
		add(doc.Headline{
			Label: b.InCurrency(b.Say("headline.money")), Value: b.Amount(v.Money.Float()),
			Change: against.total(v.Money.Float(), b.Amount, func(t totals) float64 { return t.Money.Float() }),
		})
	}
	if ran && !v.MTBF.IsZero() {
		detail := b.Say("summary.headline.per-machine")
		if d.Equipment() != nil {
			detail = b.Say("summary.headline.per-plant")
		} else if len(d.Machines) == 1 {
			detail = b.Say("summary.headline.only-machine")
		}
		// Both periods are given in the unit that suits the shorter time.
		shorter := v.MTBF.Float()
		if against.before != nil && against.before.MTBF.Float() < shorter {
			shorter = against.before.MTBF.Float()
		}
		inSameUnit := func(t float64) string {
			text, _ := b.Spans(t, shorter)
			return text
		}
		add(doc.Headline{
			Label: b.Say("summary.headline.mtbf"), Value: inSameUnit(v.MTBF.Float()), Detail: detail,
			Change: against.level(v.MTBF.Float(), inSameUnit, func(t totals) float64 { return t.MTBF.Float() }),
			Target: target(b, "headline.least", b.Span, func(l specs.Limit) *specs.Time { return l.MinMTBF }),
		})
	}
}

// leading gives an earlier period's figure on the leading measure. The last audit's has only breakdown availability.
func leading(b *section.Builder, t result.PeriodTotals) float64 {
	if b.Measure() == stoppage.Breakdown {
		return t.Availability.Float()
	}
	return b.Measure().Of(t.Use)
}

func measureTarget(b *section.Builder) string {
	if limit := b.MeasureTarget(); limit != nil {
		return b.Say("headline.least", b.Level(*limit))
	}
	return ""
}

// meanRepairIsFair is false where much of the down time belongs to no failure of the period, or most of it to one.
func meanRepairIsFair(d *dataset.Data, down float64) bool {
	longest := section.LongestStoppages(d.Machines, 1)
	return carriedIn(d) < down/5 && (len(longest) == 0 || longest[0].Down <= down/2)
}

// carriedIn is the down time of repairs that began before the period, which no failure in it accounts for.
func carriedIn(d *dataset.Data) (down float64) {
	for i := range d.Machines {
		if cycles := d.Machines[i].Cycles; len(cycles) > 0 && !cycles[0].Failed {
			down += cycles[0].Down
		}
	}
	return down
}

// missedBy counts the machines that are below a target for availability.
func missedBy(b *section.Builder) string {
	missed := list.Where(b.Results.Limits, func(c result.LimitCheck) bool {
		return c.Broken && c.Dataset == b.Step.Data.Spec.Name && c.Target == b.Measure().Target() && c.By == ""
	})
	if len(missed) == 0 || len(b.Step.Data.Machines) == 1 {
		return ""
	}
	return b.Say("headline.missed", b.Whole(len(missed)))
}

func target[T ~int | ~float64](
	b *section.Builder,
	key string,
	write func(float64) string,
	of func(specs.Limit) *T,
) string {
	// A limit on a count or a sum is worded for one machine, so one on a total is left to the table of targets.
	ofMachines := func(l specs.Limit) *T {
		if key == "headline.most-each" && (l.By == "group" || l.By == result.All) {
			return nil
		}
		return of(l)
	}
	if limit := section.FleetTarget(b.Source, b.Step.Data, ofMachines); limit != nil {
		return b.Say(key, write(float64(*limit)))
	}
	return ""
}
