package finding

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/money"
	"headframe/internal/stoppage"
	"headframe/specs/dataset"
)

// review sets the offers against each other and against the state of the records, one dataset at a time.
func (s *Source) review() {
	for _, pass := range []func(*dataset.Data){
		s.withholdAdvice,
		s.retire,
		s.joinTargets,
		s.joinEvents,
		s.tellLongStopsOnce,
		s.heedPeriod,
		s.heedWork,
		s.askIfNew,
		s.explainLosses,
		s.tellCauseOnce,
		s.quoteActions,
		s.withholdReassurance,
		s.price,
	} {
		for _, d := range s.all.Data {
			s.dataset = d.Spec.Name
			pass(d)
		}
	}
}

// withdraw takes back some of the offers on the present dataset.
func (s *Source) withdraw(unwanted func(offer) bool) {
	s.offers = slices.DeleteFunc(s.offers, func(o offer) bool { return o.Dataset == s.dataset && unwanted(o) })
}

// onDataset gives the offers on the present dataset. They stay valid until one is made or withdrawn.
func (s *Source) onDataset() []*offer {
	var found []*offer
	for i := range s.offers {
		if s.offers[i].Dataset == s.dataset {
			found = append(found, &s.offers[i])
		}
	}
	return found
}

// aboutMachines gives those whose topic is one machine.
func (s *Source) aboutMachines() []*offer {
	return list.Where(s.onDataset(), func(o *offer) bool { return o.topic.scope == ofMachine })
}

// withholdAdvice drops what rests on records that are known to be wrong, or only guessed at.
// The advice that is left for them is to mend the records.
func (s *Source) withholdAdvice(d *dataset.Data) {
	draft := len(d.Spec.Unconfirmed) > 0
	s.withdraw(func(o offer) bool {
		switch {
		case o.Status == result.Urgent || tellsOfAFault(o.Kind):
			return false
		case draft:
			return true
		case o.Status == result.Clear && d.Account.Falsifies(""):
			// Records that may be missing make everything look well.
			return true
		case o.topic.scope == ofMachine && d.HomeOf(o.topic.name) == d:
			// A sound machine looks bad beside peers that count as running while they were away.
			return d.Account.Falsifies(o.topic.name) || s.stakes(d).falsified && comparesWithPeers(o.Kind)
		}
		return s.stakes(d).falsified
	})
	if draft {
		s.offer(result.Evidence{
			Kind:    evidence.Unconfirmed,
			Status:  result.Act,
			Section: evidence.MachinesSection,
			Reasons: concerns(result.ConcernRecords),
		})
	}
}

func tellsOfAFault(kind evidence.Kind) bool {
	return kind == evidence.RecordFault || kind == evidence.SkippedRows || kind == evidence.StepFailed
}

// retire takes back the calls to act on machines that have left the fleet.
// Without dates, a record that ends early does not say that its machine has left.
func (s *Source) retire(d *dataset.Data) {
	if d.Epoch.IsZero() {
		return
	}
	var left []*dataset.Machine
	for _, o := range s.aboutMachines() {
		m := s.stakes(d.HomeOf(o.topic.name)).machine(o.topic.name)
		if o.Status < result.Act || m.To >= d.To {
			continue
		}
		o.Status = max(o.Status, result.Note)
		if !slices.Contains(left, m) {
			left = append(left, m)
		}
	}
	for _, m := range left {
		s.offerAbout(m.Name, result.Evidence{
			Kind:    evidence.Left,
			Status:  result.Note,
			Section: evidence.MachinesSection,
			Loss:    &result.Loss{Machine: m},
		})
	}
}

// askIfNew asks whether a machine joined late, before its quiet start is put down to wear.
func (s *Source) askIfNew(d *dataset.Data) {
	for _, odd := range d.Account.Oddities {
		if odd.Kind != dataset.OddQuietStart {
			continue
		}
		worsening := list.Where(s.aboutMachines(), func(o *offer) bool {
			return o.topic.name == odd.Names[0] && o.Status <= result.Watch && worsens(o.Evidence) > 0
		})
		if len(worsening) > 0 {
			s.offerAbout(odd.Names[0], result.Evidence{
				Kind:    evidence.MayBeNew,
				Status:  result.Watch,
				Section: evidence.RecordsSection,
				Reasons: concerns(result.ConcernRecords),
			})
		}
	}
}

// explainLosses adds its causes to every machine that calls for attention, and to the worst of several that missed a target.
func (s *Source) explainLosses(d *dataset.Data) {
	explained := map[string]bool{}
	var wanted []string
	for _, o := range s.onDataset() {
		switch {
		case o.Kind == evidence.LimitsBroken:
			wanted = append(wanted, list.First(s.withFailures(d, o.Subjects), mostWorst)...)
		case o.topic.scope != ofMachine:
		case o.Kind == evidence.Loss:
			explained[o.topic.name] = true
		case o.Status <= result.Watch && o.Action == nil && o.Kind != evidence.LongPlannedWork:
			wanted = append(wanted, o.topic.name)
		}
	}
	for _, machine := range wanted {
		if !explained[machine] {
			explained[machine] = true
			s.offerAbout(machine, s.lossOf(d.HomeOf(machine), machine))
		}
	}
}

// withFailures keeps the names of machines with sound records that lost more to failures than to planned work.
func (s *Source) withFailures(d *dataset.Data, names []string) []string {
	k := s.stakes(d)
	return list.Where(names, func(name string) bool {
		if _, isMachine := k.places[name]; !isMachine || k.falsified || d.Account.Falsifies(name) {
			return false
		}
		m := k.machine(name)
		return k.shareOf(m) > 0 && m.DownTime >= stoppage.UseOf(m).Planned
	})
}

// withholdReassurance drops the news that all is well where a machine or a pool calls for attention.
func (s *Source) withholdReassurance(*dataset.Data) {
	if slices.ContainsFunc(s.onDataset(), func(o *offer) bool { return o.Status <= result.Watch && o.topic.scope != alone }) {
		s.withdraw(func(o offer) bool { return o.topic.scope == allIsWell })
	}
}

// price puts money on the hours at stake, at what an hour of down time cost the same machines.
func (s *Source) price(d *dataset.Data) {
	for i := range s.offers {
		o := &s.offers[i]
		k := s.stakes(d)
		// Hours of planned work have no price.
		if o.Dataset != s.dataset || o.Hours == 0 || o.Money > 0 || k.money == 0 || o.Kind == evidence.LongPlannedWork {
			continue
		}
		machines := k.ranked
		if o.topic.scope == ofMachine {
			k = s.stakes(d.HomeOf(o.topic.name))
			machines = []*dataset.Machine{k.machine(o.topic.name)}
		} else if len(o.Results) > 0 && len(o.Results[0].Machines) > 0 {
			machines = o.Results[0].Machines
		}
		var lost, down float64
		for _, m := range machines {
			lost += money.Lost(m, s.all.Study.Unit)
			down += m.DownTime
		}
		o.Money = o.Hours * machines[0].DowntimeCost
		if down > 0 {
			o.Money = o.Hours * lost / s.hours(down)
		}
	}
}
