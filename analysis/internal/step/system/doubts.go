package system

import (
	"math"
	"slices"

	"headframe/analysis/internal/flow"
	"headframe/analysis/internal/job"
	"headframe/analysis/result"
)

// marked adds the doubts about the simulation itself.
func (s *simulation) marked(r result.Result) result.Result {
	simulated := 1 - s.Output.Value
	replayed := 1 - s.replayed
	// The last term is for rounding, where nothing is lost.
	allowed := closeEnough*math.Abs(replayed) + 1e-9
	switch {
	case replayed-simulated > allowed:
		r = r.Cautioned(result.Warning{Reason: result.ReasonReplayLosesMore, Amount: replayed})
	case simulated-replayed > allowed:
		r = r.Cautioned(result.Warning{Reason: result.ReasonReplayLosesLess, Amount: replayed})
	}
	if s.Unsettled {
		r = r.Cautioned(result.Warning{Reason: result.ReasonUnsettled})
	}
	return r
}

// cautions are the reasons for which systemResult cautions.
var cautions = []result.Reason{
	result.ReasonTrendFollowed, result.ReasonTrend, result.ReasonNeverDown, result.ReasonDependent, result.ReasonFewFailures,
}

// withRecordDoubts gives a scenario the doubts about its own machines and the base's, and marks one that scales only a few failures.
func (s *simulation) withRecordDoubts(r result.Result, line flow.Line) result.Result {
	var members []member
	seen := map[string]bool{}
	for _, fleet := range slices.Concat(s.Base.Fleets(), line.Fleets()) {
		for _, m := range s.membersOf(fleet) {
			if !seen[m.Subject] {
				members = append(members, m)
			}
			seen[m.Subject] = true
		}
	}
	for _, w := range systemResult(s.j, members, false).Warnings {
		if slices.Contains(cautions, w.Reason) {
			r = r.Cautioned(w)
		}
	}
	_, marked := r.Warning(result.ReasonFewFailures)
	if n := s.FailuresScaled(line); len(line.Scales) > 0 && n < job.FewFailures && !marked {
		r = r.Cautioned(result.Warning{Reason: result.ReasonFewFailures, Count: n})
	}
	return r
}

// mostOvertaking is the share of repairs that may jump the queue, as quick jobs do, before the stated crews are doubted.
const mostOvertaking = 0.05

// withCrewDoubts marks a scenario that changes a fleet's crews where today's are not stated. Where the log belies
// the stated ones it marks any, since a queue magnifies every gain.
func (s *simulation) withCrewDoubts(r result.Result, line flow.Line) result.Result {
	for _, today := range s.Base.Fleets() {
		limits := func(f flow.Block) bool { return f.Machines[0] == today.Machines[0] && f.Crews > 0 }
		switch {
		case today.Crews == 0 && slices.ContainsFunc(line.Fleets(), limits):
			return r.Cautioned(result.Warning{Reason: result.ReasonCrewsUnknown})
		case today.Crews > 0 && onOneClock(s.j.Data, today.Machines) && s.Overtaking(today) > mostOvertaking:
			return r.Cautioned(result.Warning{Reason: result.ReasonNoQueue, Amount: s.Overtaking(today)})
		}
	}
	return r
}
