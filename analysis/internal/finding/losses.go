package finding

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/internal/stoppage"
	"headframe/specs/dataset"
)

// stop is a repair with its machine.
type stop struct {
	*dataset.Cycle
	on *dataset.Machine
}

// stopsOf lists a machine's failures, and any repair carried into the period.
func stopsOf(m *dataset.Machine) []stop {
	return stopsWhere([]*dataset.Machine{m}, func(*dataset.Cycle) bool { return true })
}

func stopsWhere(machines []*dataset.Machine, wanted func(*dataset.Cycle) bool) []stop {
	var stops []stop
	for _, m := range machines {
		for i := range m.Cycles {
			if c := &m.Cycles[i]; (c.Failed || c.Down > 0) && wanted(c) {
				stops = append(stops, stop{c, m})
			}
		}
	}
	return stops
}

func downTimeOf(stops []stop) (down float64) {
	for _, s := range stops {
		down += s.Down
	}
	return down
}

// worstMachines names the machine that lost the most, and any that came close and far above the average.
// That is a fact about the period, so it needs no test, and it calls for no action by itself
// unless the machine never ran.
func (s *Source) worstMachines(d *dataset.Data) {
	k := s.stakes(d)
	together := s.commonStop(d)
	for i, m := range list.First(k.ranked, mostWorst) {
		share := k.shareOf(m)
		standsOut := share >= nearWorst*k.shareOf(k.ranked[0]) && share*float64(k.machines) >= farAboveMean
		e := s.lossOf(d, m.Name)
		neverRan := m.UpTime == 0 && d.HasUp && k.timed && d.Plant() == nil
		switch {
		case share <= 0:
			continue
		case neverRan:
			e.Status = result.Watch
		case e.Loss.Rank != 1 && !standsOut:
			continue
		case slices.Contains(together, stop{e.Loss.Longest, m}):
			continue
		}
		e.Essential = i == 0
		// The loss of an only machine is among the headline figures already.
		if k.machines > 1 || e.Loss.Longest != nil {
			s.offerAbout(m.Name, e)
		}
	}
}

// commonStop tells as one event the machines that stopped together, if that makes up much of the period's loss.
// It gives their stops.
func (s *Source) commonStop(d *dataset.Data) []stop {
	k := s.stakes(d)
	within := s.all.Study.Unit.Of(togetherHours, "h")
	// A log of whole days or shifts cannot show that stops began together.
	if !k.timed || d.Epoch.IsZero() || k.machines < fewestTogether || d.DownResolution > s.all.Study.Unit.Of(coarseHours, "h") {
		return nil
	}
	// One event takes little more than each machine's longest stop, so a long log need not be sorted.
	most := 0.0
	for _, m := range k.ranked {
		longest := 0.0
		for i := range m.Cycles {
			longest = max(longest, m.Cycles[i].Down)
		}
		most += longest + within
	}
	if most < notableStoppage*k.down {
		return nil
	}
	stops := stopsWhere(k.ranked, func(c *dataset.Cycle) bool { return c.Failed })
	stops = list.RankedBy(stops, func(c stop) float64 { return c.Start })
	var largest []stop
	for len(stops) > 0 {
		n := 1
		for n < len(stops) && stops[n].Start-stops[0].Start <= within {
			n++
		}
		if n >= fewestTogether && downTimeOf(stops[:n]) > downTimeOf(largest) {
			largest = stops[:n]
		}
		stops = stops[n:]
	}
	machines := list.Distinct(largest, func(c stop) string { return c.on.Name })
	down := downTimeOf(largest)
	if len(machines) < fewestTogether || down < notableStoppage*k.down {
		return nil
	}
	loss := &result.Loss{Share: down / k.down}
	quote(loss, largest)
	s.offer(result.Evidence{
		Kind:      evidence.CommonStop,
		Status:    result.Note,
		Section:   evidence.MachinesSection,
		Subjects:  machines,
		Reasons:   concerns(result.ConcernDownTime),
		Hours:     s.hours(down),
		Essential: true,
		Loss:      loss,
	})
	return largest
}

// lossOf says what a machine lost in the period, against what is usual, and quotes the stops that make up much of it.
func (s *Source) lossOf(d *dataset.Data, machine string) result.Evidence {
	k := s.stakes(d)
	m := k.machine(machine)
	loss := &result.Loss{Rank: k.places[machine] + 1, Share: k.shareOf(m), Times: s.timesUsual(d, m)}
	if loss.Rank == 1 && k.machines > 1 && k.shareOf(k.ranked[1]) > deadHeat*loss.Share {
		loss.Rank = 0
	}
	stops := stopsOf(m)
	quote(loss, stops)
	loss.Machine = m
	if k.timed && loss.Worst != nil && loss.Worst.Down >= notableStoppage*m.DownTime {
		loss.Longest = loss.Worst
	}
	for _, same := range list.GroupedBy(stops, func(c stop) int32 { return c.Cause }) {
		share := float64(len(same)) / float64(len(stops))
		if k.timed {
			share = downTimeOf(same) / m.DownTime
		}
		if len(d.Causes) > 1 && share > max(loss.CauseShare, notableCause) && !stoppage.IsCatchAll(d.Causes[same[0].Cause]) {
			loss.Cause = d.Causes[same[0].Cause]
			loss.CauseShare = share
			quote(loss, same)
		}
	}
	loss.Remedy = s.remedy(k, loss)
	e := result.Evidence{Kind: evidence.Loss, Status: result.Note, Section: evidence.MachinesSection, Loss: loss}
	if k.timed {
		e.Hours = s.hours(m.DownTime)
		e.Reasons = concerns(result.ConcernDownTime)
	} else {
		e.Failures = float64(m.Failures)
		e.Reasons = concerns(result.ConcernRate)
	}
	return e
}

// lossTo quotes the stops of one cause, on any machine.
func (s *Source) lossTo(d *dataset.Data, cause string) *result.Loss {
	k := s.stakes(d)
	loss := &result.Loss{Cause: cause}
	quote(loss, stopsWhere(k.ranked, func(c *dataset.Cycle) bool { return d.Causes[c.Cause] == cause }))
	if loss.Worst != nil && loss.Worst.Down >= leadingCause*loss.Down {
		loss.Longest = loss.Worst
	}
	// That a cause is common across a fleet says nothing of where to start.
	if remedy := s.remedy(k, loss); remedy != evidence.Prevent || k.machines == 1 && loss.Machine != nil {
		loss.Remedy = remedy
	}
	return loss
}

// quote makes some stops the ones that a loss counts, and picks the longest. Of equals it is the earliest.
func quote(loss *result.Loss, stops []stop) {
	loss.Stops = len(stops)
	loss.Down = downTimeOf(stops)
	loss.Worst = nil
	for _, c := range stops {
		if c.Down > 0 && (loss.Worst == nil || c.Down > loss.Worst.Down) {
			loss.Worst = c.Cycle
			loss.Machine = c.on
		}
	}
}

// remedy says what the quoted stops suggest, and fills in the figure that it rests on.
func (s *Source) remedy(k *stakes, loss *result.Loss) evidence.Remedy {
	others := k.failures - float64(loss.Stops)
	if others >= fewestToCompare {
		loss.UsualRepair = (k.down - loss.Down) / others
	}
	switch {
	case loss.Longest != nil && loss.Longest.Down >= slowRepair*k.down/max(k.failures, 1) && s.hours(loss.Longest.Down) >= reviewHours:
		return evidence.ReviewStop
	case loss.Cause == "" || loss.Stops < fewestToCompare:
		return ""
	case loss.UsualRepair > 0 && loss.Down/float64(loss.Stops) >= slowRepair*loss.UsualRepair:
		return evidence.ShortenRepairs
	}
	return evidence.Prevent
}

// timesUsual sets a machine's loss against what the rest of its type lose in as long, over the look-back.
// It is 0 where they have too few failures to say.
func (s *Source) timesUsual(d *dataset.Data, m *dataset.Machine) float64 {
	peers := list.Where(s.stakes(d.LookBack()).ranked, func(peer *dataset.Machine) bool {
		return peer.Name != m.Name && peer.Group == m.Group
	})
	var time float64
	for _, peer := range peers {
		time += peer.To - peer.From
	}
	k := s.stakes(d)
	usual := wholeLoss(peers...)
	if usual.failures < fewestForUsual || k.share(usual) == 0 || m.To == m.From {
		return 0
	}
	return k.share(wholeLoss(m)) / (m.To - m.From) * time / k.share(usual)
}
