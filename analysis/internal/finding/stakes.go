package finding

import (
	"math"
	"strings"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/internal/money"
	"headframe/specs"
	"headframe/specs/dataset"
)

// stakes is the scale against which the size of a finding is judged.
type stakes struct {
	// timed is set where repairs took any time. Sizes are then down time, and otherwise failures.
	timed          bool
	down, failures float64
	machines       int
	// lost has the money that each machine lost, and money their sum, where money can rank them.
	lost  map[*dataset.Machine]float64
	money float64
	// falsified is set where faults of the records touch enough of the loss to spoil the fleet's figures.
	falsified bool
	// ranked has the machines, largest loss first, and byName finds one.
	ranked []*dataset.Machine
	byName map[string]int
}

func (s *Source) stakes(d *dataset.Data) *stakes {
	if s.known[d] != nil {
		return s.known[d]
	}
	k := &stakes{machines: len(d.Machines), byName: map[string]int{}}
	for i := range d.Machines {
		m := &d.Machines[i]
		k.down, k.failures, k.ranked = k.down+m.DownTime, k.failures+float64(m.Failures), append(k.ranked, m)
	}
	if k.timed = k.down > 0; k.timed && money.Ranks(d) {
		k.lost = map[*dataset.Machine]float64{}
		for _, m := range k.ranked {
			k.lost[m] = money.Lost(m, s.all.Study.Unit)
			k.money += k.lost[m]
		}
	}
	k.ranked = list.RankedBy(k.ranked, func(m *dataset.Machine) float64 { return -k.shareOf(m) })
	doubtful, some := 0.0, d.Account.Falsifies("")
	for i, m := range k.ranked {
		if k.byName[m.Name] = i; some && d.Account.Falsifies(m.Name) {
			doubtful += max(k.shareOf(m), 1/float64(k.machines))
		}
	}
	const tolerated = 0.2
	k.falsified = doubtful > tolerated || some && k.machines == 0
	s.known[d] = k
	return k
}

func (k *stakes) share(down, failures float64) float64 {
	if k.timed {
		return down / k.down
	}
	return failures / max(k.failures, 1)
}

func (k *stakes) shareOf(m *dataset.Machine) float64 {
	if k.money > 0 {
		return k.lost[m] / k.money
	}
	return k.share(m.DownTime, float64(m.Failures))
}

// price puts money on the hours at stake, at what an hour of down time cost the same machines.
func (s *Source) price() {
	for i := range s.offers {
		e := &s.offers[i].Evidence
		d := s.dataNamed(e.Dataset)
		if d == nil || e.Hours == 0 || e.Money > 0 || s.stakes(d).money == 0 {
			continue
		}
		k := s.stakes(d)
		machines := k.ranked
		if place, isMachine := k.byName[strings.TrimPrefix(s.offers[i].topic, machineTopic)]; isMachine {
			machines = machines[place : place+1]
		} else if len(e.Results) > 0 && len(e.Results[0].Machines) > 0 {
			machines = e.Results[0].Machines
		}
		var lost, down float64
		for _, m := range machines {
			lost, down = lost+k.lost[m], down+m.DownTime
		}
		if e.Money = e.Hours * machines[0].DowntimeCost; down > 0 {
			e.Money = e.Hours * lost / s.hours(down)
		}
	}
}

func (s *Source) hours(t float64) float64 { return specs.Unit("h").Of(t, s.all.Study.Unit) }

// size is what a piece of evidence puts at stake.
type size struct {
	// down is in the study's unit. Both are in excess of what was to be expected.
	down, failures float64
	// machines is how many share it.
	machines int
}

// weigh puts a size on evidence, and gives it as a multiple of the least that is worth attention: 8% of
// the records' whole loss, and an hour. One machine's part of a large fleet's loss is bound to be small,
// so for a part of the fleet that share falls with the square root of the part.
func (s *Source) weigh(e *result.Evidence, d *dataset.Data, z size) float64 {
	const leastShare, leastHours = 0.08, 1
	k := s.stakes(d)
	least := leastShare * math.Sqrt(float64(z.machines)/float64(k.machines))
	if !k.timed {
		e.Failures = max(z.failures, 0)
		return k.share(0, e.Failures) / least
	}
	if e.Hours = s.hours(z.down); !(e.Hours > 0) {
		e.Hours = 0
		return 0
	}
	return min(k.share(z.down, 0)/least, e.Hours/leastHours)
}

// chancesToAlarm is how many families of tests can call for action: the rates of failures and of long stops,
// changes in the fleet and in its machines, and repairs that are slow or getting slower.
const chancesToAlarm = 6

// grade sets the urgency of a rejection. It is Act only if it would stand were all those tests to share one
// alpha, so that a sound fleet seldom gets any, and only if it is large. A trifle is a Note however sure.
func (s *Source) grade(e *result.Evidence, pAdjusted result.Number, ratio, weight float64) {
	const actWeight, actRatio = 1.5, 1.4
	switch e.Weak = pAdjusted.Float()*chancesToAlarm >= s.step.Spec.Alpha; {
	case weight < 1:
		e.Status = result.Note
	case e.Weak || weight < actWeight || ratio < actRatio:
		e.Status = result.Watch
	default:
		e.Status = result.Act
	}
}

func concerns(all ...result.Concern) []result.Concern { return all }
