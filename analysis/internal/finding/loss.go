package finding

import (
	"strings"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// worstMachines names the machine that lost the most, and any that came close and far above the average.
// That is a fact about the period, so it needs no test, and it calls for no action by itself
// unless the machine never ran.
func (s *Source) worstMachines() {
	const most, near, farAbove = 3, 0.75, 3
	k := s.stakes(s.step.Data)
	for i, m := range list.First(k.ranked, most) {
		share := k.shareOf(m)
		if share > 0 && (i == 0 || share >= near*k.shareOf(k.ranked[0]) && share*float64(k.machines) >= farAbove) {
			e := s.lossOf(s.step.Data, m.Name)
			if m.UpTime == 0 && s.step.Data.HasUp && k.timed {
				e.Status = result.Watch
			}
			// The loss of an only machine is among the headline figures already.
			if e.Essential = i == 0; k.machines > 1 || e.Loss.Longest != nil {
				s.offerAbout(m.Name, e)
			}
		}
	}
}

// explainLosses adds its causes to every machine that calls for attention.
func (s *Source) explainLosses() {
	type key struct{ dataset, topic string }
	explained := map[key]bool{}
	for _, o := range s.offers {
		if o.Kind == evidence.Loss {
			explained[key{o.Dataset, o.topic}] = true
		}
	}
	for _, o := range s.offers {
		machine, is := strings.CutPrefix(o.topic, machineTopic)
		if k := (key{o.Dataset, o.topic}); is && o.Status <= result.Watch && !explained[k] {
			s.dataset, explained[k] = o.Dataset, true
			s.offerAbout(machine, s.lossOf(s.dataNamed(o.Dataset), machine))
		}
	}
}

func (s *Source) lossOf(d *dataset.Data, machine string) result.Evidence {
	// A cause or a stoppage is named if it makes up so much of the machine's loss.
	const notableCause, notableStoppage = 0.2, 0.35
	k := s.stakes(d)
	m := k.ranked[k.byName[machine]]
	loss := &result.Loss{Machine: m, Rank: k.byName[machine] + 1, Share: k.shareOf(m)}
	byCause := map[int32]float64{}
	for i := range m.Cycles {
		c, part := &m.Cycles[i], 0.0
		if k.timed && c.Down > 0 {
			part = c.Down / m.DownTime
		} else if !k.timed && c.Failed {
			part = 1 / float64(m.Failures)
		}
		if k.timed && part >= notableStoppage && (loss.Longest == nil || c.Down > loss.Longest.Down) {
			loss.Longest = c
		}
		if byCause[c.Cause] += part; len(d.Causes) > 1 && byCause[c.Cause] > max(loss.CauseShare, notableCause) {
			loss.Cause, loss.CauseShare = d.Causes[c.Cause], byCause[c.Cause]
		}
	}
	e := result.Evidence{Kind: evidence.Loss, Status: result.Note, Section: machinesSection, Loss: loss}
	if k.timed {
		e.Hours, e.Reasons = s.hours(m.DownTime), concerns(result.ConcernDownTime)
	} else {
		e.Failures, e.Reasons = float64(m.Failures), concerns(result.ConcernRate)
	}
	return e
}
