package specs

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"headframe/specs/internal/names"
)

const (
	maxHorizonYears = 100
	maxPoints       = 200
)

func (c *checker) checkSteps() {
	s := c.study
	if len(s.Analyses) == 0 {
		s.Analyses = standardAudit(s.Datasets)
	}
	c.nameSteps()
	for i := range s.Analyses {
		step := &s.Analyses[i]
		t, known := findStepType(step.Type)
		if !known {
			continue
		}
		c.checkChoices(*step, t)
		if t.check != nil {
			t.check(c, *step)
		}
		c.checkAmounts(*step, t)
		c.checkGiven(*step)
		c.chooseDataset(step, t)
		c.checkEquipment(*step)
		c.fillDefaults(step, t)
	}
}

func standardAudit(datasets []Dataset) []Step {
	datasets = slices.DeleteFunc(slices.Clone(datasets), func(d Dataset) bool { return d.Kind == Readings })
	var steps []Step
	for _, d := range datasets {
		for _, t := range stepTypes {
			if !listed(t.standard, string(d.Kind)) {
				continue
			}
			for _, step := range standardSteps(t.name, d) {
				step.Type = t.name
				step.Dataset = d.Name
				step.Standard = true
				step.Origin = d.Origin
				if len(datasets) > 1 {
					step.ID = d.Name + "-" + step.ID
				}
				steps = append(steps, step)
			}
		}
	}
	return steps
}

// ofEquipment lists the types of step that take 'by: equipment'.
const ofEquipment = "history rates changes"

// standardSteps gives the standard audit's steps of one type: the plain one, and those that a dataset's keys call for.
func standardSteps(stepType string, d Dataset) []Step {
	steps := []Step{{ID: stepType}}
	if d.Columns.Equipment != "" && stepType == "causes" {
		steps = append(steps, Step{ID: "equipment", Of: d.Columns.Equipment})
	}
	if d.Columns.Equipment != "" && listed(ofEquipment, stepType) {
		steps = append(steps, Step{ID: "equipment-" + stepType, By: "equipment"})
	}
	if stepType == "causes" && len(d.Failures)+len(d.Planned) > 0 {
		steps = append(steps, Step{ID: "planned-causes", Over: "planned"})
	}
	if stepType == "causes" && len(d.Standby) > 0 {
		steps = append(steps, Step{ID: "standby-causes", Over: "standby"})
	}
	return steps
}

// nameSteps gives each step without an id its type, numbered from the second on.
func (c *checker) nameSteps() {
	taken := map[string]bool{}
	for _, step := range c.study.Analyses {
		if step.ID != "" && taken[step.ID] {
			c.add(step.Origin, "id", fmt.Sprintf("two steps have the id %q", step.ID), "")
		}
		taken[step.ID] = true
	}
	count := map[string]int{}
	for i := range c.study.Analyses {
		step := &c.study.Analyses[i]
		if step.ID != "" || step.Type == "" {
			continue
		}
		for step.ID = step.Type; taken[step.ID]; step.ID = fmt.Sprintf("%s-%d", step.Type, count[step.Type]+1) {
			count[step.Type]++
		}
		taken[step.ID] = true
	}
}

func (c *checker) checkChoices(step Step, t stepType) {
	if len(step.Methods) > 0 && t.methods == "" {
		c.add(step.Origin, "methods", fmt.Sprintf("%s has no methods to choose from", t.name), "")
	}
	if len(step.Series) > 0 && t.series == "" {
		c.add(step.Origin, "series", fmt.Sprintf("%s has no series to choose from", t.name), "")
	}
	if c.wellFormed && (hasRepeats(step.Methods) || hasRepeats(step.Series)) {
		c.add(step.Origin, "methods", "a method or series is listed twice", "")
	}
	if step.With != "" && slices.Contains(step.Series, UpDown) {
		c.add(step.Origin, "series", "'with' pairs a column with up or with down", "")
	}
	if step.Structure != nil {
		c.checkStructure(step, *step.Structure)
	}
	c.checkScenarios(step)
}

func hasRepeats[T cmp.Ordered](list []T) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(list)))) < len(list)
}

func (c *checker) checkAmounts(step Step, t stepType) {
	refuse := func(wrong bool, key, message, hint string) {
		if wrong {
			c.add(step.Origin, key, message, hint)
		}
	}
	refuse(step.NextCycles > 0 && step.NextTime > 0, "next_time", "give next_cycles or next_time, not both", "")
	refuse(step.Holdout > 0 && (step.NextCycles > 0 || step.NextTime > 0 || len(step.Given) > 0), "holdout",
		"holdout sets how far to look ahead, and needs data", "remove next_cycles, next_time and given from this step")
	refuse(step.Subgroup > 0 && step.Machines == 0 && c.wellFormed, "subgroup", "subgroup needs the size of the fleet",
		"add 'machines'")
	refuse(step.Machines > 0 && step.Subgroup > step.Machines, "subgroup",
		fmt.Sprintf("the subgroup of %d is larger than the fleet of %d", step.Subgroup, step.Machines), "")
	refuse(step.Price > 0 && step.Throughput == 0 && c.wellFormed, "price",
		"price needs the output that it is the price of", "add 'throughput'")
	refuse(cmp.Or(step.DiscardAt, defaultDiscardAt) > cmp.Or(step.InspectAt, defaultInspectAt), "discard_at",
		"discard_at is above inspect_at", "survival falls with use, so inspection comes at the higher figure")
	refuse(len(step.At) > maxPoints, "at", fmt.Sprintf("at has more than %d values", maxPoints), "")
	c.checkDiscard(step.Origin, step.Discard)
	c.checkHorizon(step.Origin, "next_time", step.NextTime)
	c.checkHorizon(step.Origin, "busy", step.Busy)
	c.checkHorizon(step.Origin, "mission", step.Mission)
	c.checkHorizon(step.Origin, "lead_time", step.LeadTime)
	c.checkHorizon(step.Origin, "within", step.Within)
	if !t.atIsAge {
		for i, at := range step.At {
			c.checkHorizon(step.Origin, "at."+strconv.Itoa(i), at)
		}
	}
}

func (c *checker) checkHorizon(origin Origin, key string, t Time) {
	if unit := c.study.Unit; float64(t) > unit.Of(maxHorizonYears, "y") {
		c.add(origin, key, fmt.Sprintf("%g %s is past the limit of %d years", t, unit, maxHorizonYears),
			"a bare number is in the study's unit")
	}
}

func (c *checker) checkGiven(step Step) {
	seen := map[string]bool{}
	for _, row := range step.Given {
		name := names.Fold(row.Name)
		if name != "" && seen[name] {
			c.add(row.Origin, "name", fmt.Sprintf("two given rows are named %q", row.Name), "")
		}
		if name == "" && c.wellFormed {
			c.add(row.Origin, "name", "the name is empty", "")
		}
		seen[name] = true
		c.checkGivenTimes(step.Type, row)
		for _, d := range []*Distribution{row.Between, row.Up, row.Down, row.Life} {
			if d != nil && d.Family == "erlang" && d.Shape != math.Trunc(d.Shape) {
				c.add(row.Origin, "", fmt.Sprintf("an Erlang shape must be whole, not %g", d.Shape), "use family gamma")
			}
		}
	}
}

// checkGivenTimes requires the keys that one type of step needs and another can do without.
func (c *checker) checkGivenTimes(stepType string, row Given) {
	need := func(key string, written bool, hint string) {
		if !written && c.wellFormed {
			c.add(row.Origin, "", fmt.Sprintf("%q is missing", key), hint)
		}
	}
	either := func(key string, mean Time, d *Distribution) {
		need("mean_"+key, mean > 0 || d != nil, fmt.Sprintf("give the mean, or a distribution under '%s'", key))
		if mean > 0 && d != nil {
			c.add(row.Origin, key, fmt.Sprintf("give mean_%s or %s, not both", key, key), "")
		}
	}
	switch stepType {
	case "availability":
		need("cycles", row.Cycles > 0, "Cycles observed.")
		need("mean_up", row.MeanUp > 0, "Mean up time.")
		need("mean_down", row.MeanDown > 0, "Mean repair time.")
	case "alternating-renewal":
		need("up", row.Up != nil, "Up time.")
		need("down", row.Down != nil, "Repair time.")
	case "system":
		either("up", row.MeanUp, row.Up)
		either("down", row.MeanDown, row.Down)
	}
}

func (c *checker) chooseDataset(step *Step, t stepType) {
	if len(step.Given) > 0 {
		if step.Dataset != "" {
			c.add(step.Origin, "dataset", "a step takes 'given' or a dataset, not both", "")
		}
		return
	}
	var fitting []string
	for _, d := range c.study.Datasets {
		if listed(t.kinds, string(d.Kind)) {
			fitting = append(fitting, d.Name)
		}
	}
	needs := fmt.Sprintf("%s needs a dataset of kind %s", t.name, strings.ReplaceAll(t.kinds, " ", " or "))
	switch named := c.dataset(step.Dataset); {
	case step.Dataset != "" && named == nil:
		c.add(step.Origin, "dataset", fmt.Sprintf("there is no dataset %q", step.Dataset),
			names.Hint(step.Dataset, c.datasetNames()))
	case named != nil && named.Kind != "" && !slices.Contains(fitting, named.Name):
		c.add(step.Origin, "dataset", fmt.Sprintf("%s, and %q is of kind %s", needs, named.Name, named.Kind), "")
	case named != nil:
	case len(fitting) == 1:
		step.Dataset = fitting[0]
	case len(fitting) > 1:
		c.add(step.Origin, "", "several datasets fit this step", "add 'dataset' with one of: "+strings.Join(fitting, ", "))
	case c.wellFormed:
		c.add(step.Origin, "", needs, "add one under 'datasets'; a model can take 'given' in its place")
	}
	if d := c.dataset(step.Dataset); d != nil && step.With != "" && !slices.Contains(d.Covariates, step.With) {
		d.Covariates = append(d.Covariates, step.With)
	}
	if d := c.dataset(step.Dataset); d != nil && step.Of != "" && !slices.Contains(d.Splits, step.Of) {
		d.Splits = append(d.Splits, step.Of)
	}
}

func (c *checker) checkEquipment(step Step) {
	switch d := c.dataset(step.Dataset); {
	case step.By != "equipment":
	case !listed(ofEquipment, step.Type):
		c.add(step.Origin, "by", step.Type+" takes no 'by: equipment'", "that is for: "+strings.ReplaceAll(ofEquipment, " ", ", "))
	case d != nil && d.Columns.Equipment == "":
		c.add(step.Origin, "by", "the dataset has no column of equipment", "name it with columns: {equipment: HEADER}")
	}
}

func (c *checker) checkBudget(step Step) {
	if step.Every == "day" {
		c.add(step.Origin, "every", "a budget is not made by the day", "write week, month, quarter or year")
	}
}

func (c *checker) checkCauses(step Step) {
	if step.Over != "" && step.Over != "failures" && (step.Of != "" || step.Rank == "cost") {
		c.add(step.Origin, "over", "planned and standby time are ranked by their cause, and have no cost", "remove 'of' and 'rank'")
	}
}

func (c *checker) checkHomogeneity(step Step) {
	if step.By == "machine" {
		c.add(step.Origin, "by", "homogeneity compares machines with each other", "write 'by: group' or 'by: all'")
	}
}

func (c *checker) checkAvailability(step Step) {
	if len(step.Given) > 0 && slices.Equal(step.Methods, []string{"gamma"}) {
		c.add(step.Origin, "methods", "the gamma method needs the times themselves, not their means",
			"use exponential with 'given'")
	}
}

func (c *checker) checkRopeSurvival(step Step) {
	if len(step.Given) > 0 && step.Discard == nil && c.wellFormed {
		c.add(step.Origin, "", "given ropes need 'discard'", "such as 'discard: {mean: 3554, sd: 1066}'")
	}
}

func (c *checker) checkComponentLife(step Step) {
	for _, b := range step.Benchmark {
		if b.Life <= 0 && c.wellFormed {
			c.add(step.Origin, "benchmark."+b.Name, fmt.Sprintf("the benchmark of %q must be above 0", b.Name), "")
		}
	}
}

func (c *checker) checkReplacement(step Step) {
	c.checkPartsHave(step, "planned_cost", step.PlannedCost, func(p Component) float64 { return p.PlannedCost })
	c.checkPartsHave(step, "failure_cost", step.FailureCost, func(p Component) float64 { return p.FailureCost })
}

func (c *checker) checkSpares(step Step) {
	c.checkPartsHave(step, "lead_time", float64(step.LeadTime), func(p Component) float64 { return float64(p.LeadTime) })
	for _, p := range step.Components {
		c.checkHorizon(p.Origin, "lead_time", p.LeadTime)
	}
	if step.Machines > 0 && len(step.Given) > 0 {
		c.add(step.Origin, "machines", "a given rate is already that of the whole fleet", "remove 'machines'")
	}
}

// checkPartsHave requires a key of the step, or else of every part that it lists.
func (c *checker) checkPartsHave(step Step, key string, ofStep float64, ofPart func(Component) float64) {
	if !c.wellFormed {
		return
	}
	if ofStep == 0 && len(step.Components) == 0 {
		c.add(step.Origin, "", fmt.Sprintf("%s needs '%s'", step.Type, key),
			"give it here, or for each part under 'components'")
	}
	for _, p := range step.Components {
		if cmp.Or(ofPart(p), ofStep) == 0 {
			c.add(p.Origin, "", fmt.Sprintf("%q needs '%s'", p.Name, key), "give it here, or on the step for all parts")
		}
	}
}
