package system_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

func systemOf(results []result.Result) *result.SystemValues {
	return result.ValuesOf[result.SystemValues](results[0])
}

func scenario(t testing.TB, results []result.Result, name string) *result.ScenarioValues {
	t.Helper()
	return result.ValuesOf[result.ScenarioValues](fixture.Pick(t, results, name, result.MethodScenario))
}

// repairQueue is the mean output of the machine-repair queue with cold spares, from its balance equations.
// Odds is the mean repair over the mean up time.
func repairQueue(machines, need, crews int, odds float64) float64 {
	var total, output float64
	chance := 1.0
	for down := range machines + 1 {
		running := float64(min(machines-down, need))
		total += chance
		output += chance * running / float64(need)
		chance *= running * odds / float64(min(down+1, crews))
	}
	return output / total
}

// pit is a simulated fleet, whose times are exponential. Its log has no standby.
type pit struct {
	machines, need, crews int
	up, repair, hours     float64
}

// log follows the fleet from one event to the next. A third of the failures are of hoses.
func (p pit) log(rng *rand.Rand) string {
	rows := "machine,group,start,end,cause\n"
	var sound, down []int
	for m := range p.machines {
		sound = append(sound, m)
		rows += fmt.Sprintf("T%d,Truck,,,\n", m)
	}
	var text strings.Builder
	since := make([]float64, p.machines)
	for now := 0.0; now < p.hours || len(down) > 0; {
		running := min(len(sound), p.need)
		working := min(len(down), p.crews)
		failing := float64(running) / p.up
		if now >= p.hours {
			failing = 0
		}
		rate := failing + float64(working)/p.repair
		now += rng.ExpFloat64() / rate
		if rng.Float64()*rate < failing {
			i := rng.IntN(running)
			since[sound[i]] = now
			down = append(down, sound[i])
			sound = append(sound[:i], sound[i+1:]...)
			continue
		}
		i := rng.IntN(working)
		fmt.Fprintf(&text, "T%d,Truck,%.4f,%.4f,%s\n", down[i], since[down[i]], now, []string{"Hoses", "Other", "Other"}[rng.IntN(3)])
		sound = append(sound, down[i])
		down = append(down[:i], down[i+1:]...)
	}
	return rows + text.String()
}

func logStudy(table string, hours float64, keys string) fixture.Study {
	return fixture.Study{
		Table: table,
		Keys:  fmt.Sprintf("kind: events, decimal: point, period: {from: 0, to: %g}", hours),
		Text:  "analyses:\n- {type: system, " + keys + "}",
	}
}

// every gives rows for a machine that stops at regular times. Rest has the columns after the end.
func every(gap, first, length, hours float64, machine, rest string) string {
	var rows string
	for t := first; t+length < hours; t += gap {
		rows += fmt.Sprintf("%s,%g,%g,%s\n", machine, t, t+length, rest)
	}
	return rows
}

func TestGivenFleetIsTheMachineRepairQueue(t *testing.T) {
	results := fixture.Study{Text: `analyses:
  - type: system
    given: [{name: Truck, count: 6, mean_up: 40, mean_down: 5}]
    structure: {fleet: truck, need: 5, crews: 1}
    throughput: 100
    price: 2
    next_time: 500
    scenarios:
      - {name: Nothing, crews: {Truck: 1}, cost: 1}
      - {name: Worse, scale: [{failures: 2}]}
      - {name: Spare, add: {Truck: 1}, cost: 5000, yearly_cost: 1e6}
      - {name: Crew, crews: {Truck: 2}, cost: 9000, yearly_cost: 43830}`}.Last(t)
	base := repairQueue(6, 5, 1, 0.125)
	fixture.WantNear(t, "the base", systemOf(results).Availability, base, 0.002)
	for name, want := range map[string]float64{
		"Worse": repairQueue(6, 5, 1, 0.25), "Spare": repairQueue(7, 5, 1, 0.125), "Crew": repairQueue(6, 5, 2, 0.125),
	} {
		v := scenario(t, results, name)
		fixture.WantNear(t, name, v.Gain, want-base, 0.02)
		fixture.WantNear(t, name, v.Availability, want, 0.003)
		if !(v.GainLower.Float() < want-base && want-base < v.GainUpper.Float()) {
			t.Errorf("%s: %g is outside %+v", name, want-base, v)
		}
	}
	crew := scenario(t, results, "Crew")
	fixture.WantNear(t, "the value", crew.GainValue, crew.Gain.Float()*500*100*2, 1e-12)
	fixture.WantNear(t, "the payback", crew.Payback, 9000/(crew.Gain.Float()*200-5), 0.002)
	if crew.Rank != 1 || crew.Direction != result.Improving || !fixture.Pick(t, results, "Crew").Chosen {
		t.Errorf("the crew is %+v", crew)
	}
	if v := scenario(t, results, "Spare"); !v.Payback.IsZero() {
		t.Errorf("a spare that costs more than it gains pays back in %v", v.Payback)
	}
	if v := scenario(t, results, "Nothing"); v.Gain.Float() != 0 || v.Direction != "" {
		t.Errorf("no change gives %+v", v)
	}
	if v := scenario(t, results, "Worse"); v.Rank != 4 || v.Direction != result.Worsening {
		t.Errorf("more failures give %+v", v)
	}
	fixture.WantNear(t, "a fleet that never fails", result.ValuesOf[result.MemberValues](results[1]).Gain, 1-base, 0.03)
}

// With the stated crews and need, the log's own waiting and standing by must not be counted again.
func TestLogOfAQueueGivesBackItsFleet(t *testing.T) {
	p := pit{machines: 6, need: 4, crews: 1, up: 40, repair: 6, hours: 60_000}
	results := logStudy(p.log(rand.New(rand.NewPCG(1, 2))), p.hours,
		"structure: {fleet: Truck, need: 4, crews: 1}, scenarios: [{name: Crew, crews: {Truck: 2}}]").Last(t)
	v := systemOf(results)
	fixture.WantNear(t, "the loss", result.Num(1-v.Availability.Float()), 1-v.AvailabilityObserved.Float(), 0.1)
	fixture.WantNear(t, "the gain", scenario(t, results, "Crew").Gain, repairQueue(6, 4, 2, 0.15)-repairQueue(6, 4, 1, 0.15), 0.15)
	fixture.WantMarked(t, fixture.Pick(t, results, "Crew"), result.OK)
}

func TestCrewsThatTheLogBeliesOrLacksAreDoubted(t *testing.T) {
	p := pit{machines: 8, need: 8, crews: 8, up: 40, repair: 6, hours: 2000}
	table := p.log(rand.New(rand.NewPCG(3, 4)))
	spare := logStudy(table, p.hours, "structure: {fleet: Truck, crews: 1}, scenarios: [{name: Spare, add: {Truck: 1}}]").Last(t)
	fixture.WantMarked(t, fixture.Pick(t, spare, "Spare"), result.Caution, result.ReasonNoQueue)
	crew := logStudy(table, p.hours, "structure: {fleet: Truck}, scenarios: [{name: Crew, crews: {Truck: 2}}]").Last(t)
	fixture.WantMarked(t, fixture.Pick(t, crew, "Crew"), result.Caution, result.ReasonCrewsUnknown)
}

func TestACauseTakesItsOwnRepairsWithIt(t *testing.T) {
	table := "machine,start,end,cause\n" + every(100, 10, 9, 4000, "A", "Hoses") + every(100, 60, 1, 4000, "A", "Trips") + "A,30,31,Rare\n"
	results := logStudy(table, 4000, `scenarios: [{name: Hoses, scale: [{cause: hoses, failures: 0}]},
		{name: Trips, scale: [{cause: Trips, repairs: 0}]}, {name: Rare, scale: [{cause: Rare, failures: 0}]}]`).Last(t)
	// The machine ran for 3,599 h, and lost 360 h to hoses, 40 h to trips and 1 h to the rare cause.
	fixture.WantNear(t, "the formula's figure", systemOf(results).Availability, 3599.0/4000, 1e-12)
	fixture.WantNear(t, "without hoses", scenario(t, results, "Hoses").Gain, 3599.0/3640-3599.0/4000, 0.02)
	fixture.WantNear(t, "without trips", scenario(t, results, "Trips").Gain, 3599.0/3960-3599.0/4000, 0.02)
	fixture.WantMarked(t, fixture.Pick(t, results, "Rare"), result.Caution, result.ReasonFewFailures)
	// Forty failures leave their rate in doubt by about 1.645/√40, a quarter, either way.
	if v := scenario(t, results, "Hoses"); math.Abs((v.GainUpper.Float()-v.GainLower.Float())/v.Gain.Float()-0.5) > 0.1 {
		t.Errorf("the bounds are %v and %v", v.GainLower, v.GainUpper)
	}
}

func TestPlannedWorkKeepsItsShareAndItsProgramme(t *testing.T) {
	const hours = 2000
	run := func(second float64, keys string) []result.Result {
		s := logStudy("machine,start,end,kind\n"+every(100, 5, 20, hours, "A", "Service")+every(100, second, 20, hours, "B", "Service"), hours, keys)
		s.Keys += ", failures: {kind: [Breakdown]}, planned: {kind: [Service]}"
		s.Table += "A,90,90.001,Breakdown\n"
		return s.Last(t)
	}
	fixture.WantNear(t, "both needed", systemOf(run(55, "structure: {fleet: all}")).Availability, 0.8, 0.001)
	fixture.WantNear(t, "serviced in turn", systemOf(run(55, "structure: {fleet: all, need: 1}")).Availability, 1, 0.001)
	shutdowns := run(5, "structure: {fleet: all, need: 1}, scenarios: [{name: Third, add: {all: 1}}]")
	fixture.WantNear(t, "serviced together", systemOf(shutdowns).Availability, 0.8, 0.001)
	if v := scenario(t, shutdowns, "Third"); math.Abs(v.Gain.Float()) > 1e-4 {
		t.Errorf("a third machine gains %v in shutdowns", v.Gain)
	}
}

func TestSharedStopsStayShared(t *testing.T) {
	table := "machine,start,end,cause\n"
	for _, machine := range []string{"A", "B", "C"} {
		table += every(200, 50, 10, 4000, machine, "Power")
	}
	results := logStudy(table, 4000, `structure: {fleet: all, need: 1, crews: 1},
		scenarios: [{name: Spare, add: {all: 1}}, {name: Supply, scale: [{cause: Power, failures: 0.5}]}]`).Last(t)
	fixture.WantNear(t, "the base", systemOf(results).Availability, 0.95, 0.002)
	fixture.WantNear(t, "half the power cuts", scenario(t, results, "Supply").Gain, 0.025, 0.03)
	if v := scenario(t, results, "Spare"); v.Direction != "" || systemOf(results).SharedStops != 20 {
		t.Errorf("a spare gains %v in %d power cuts", v.Gain, systemOf(results).SharedStops)
	}
}

func TestASimulationThatMissesTheReplayIsCautioned(t *testing.T) {
	for second, reason := range map[float64]result.Reason{12: result.ReasonReplayLosesMore, 60: result.ReasonReplayLosesLess} {
		table := "machine,start,end,cause\n" + every(100, 10, 10, 3000, "A", "") + every(100, second, 10, 3000, "B", "")
		results := logStudy(table, 3000, "structure: {fleet: all, need: 1}, scenarios: [{name: Spare, add: {all: 1}}]").Last(t)
		// Both are down from 12 to 20 h of every 100, or never.
		fixture.WantNear(t, "the replay", systemOf(results).AvailabilityObserved, 1-max(20-second, 0)/100, 1e-12)
		fixture.WantMarked(t, results[0], result.Caution, reason)
		fixture.WantMarked(t, fixture.Pick(t, results, "Spare"), result.Caution, reason)
	}
}

func TestAFleetIsTodaysMachines(t *testing.T) {
	s := fixture.Study{
		Table: "machine,group,start,end\nA,Pump,2026-01-02 00:00,2026-01-03 00:00\nB,Pump,2026-01-04 00:00,2026-01-09 00:00\n",
		Keys:  "kind: events, period: {from: 2026-01-01, to: 2026-01-20}, machines: {A: {}, B: {until: 2026-01-10}}",
		Text:  "analyses: [{type: system, structure: {fleet: Pump}}]",
	}
	if v := systemOf(s.Last(t)); v.Machines != 1 || v.Structure.Need != 1 {
		t.Errorf("the fleet is %+v", v)
	}
}

func TestAYearlyCostIsSpreadOverTheShifts(t *testing.T) {
	table := "machine,start,end\n"
	for day := 1; day <= 28; day++ {
		table += fmt.Sprintf("A,2026-02-%02d 08:00,2026-02-%02d 09:00\n", day, day)
	}
	v := scenario(t, fixture.Study{
		Table: table,
		Keys:  "kind: events, period: {from: 2026-02-01, to: 2026-02-28}, calendar: {hours: {mon-sun: 06:00-14:00}}",
		Text:  "analyses: [{type: system, throughput: 1, price: 80, scenarios: [{name: Cure, scale: [{failures: 0}], cost: 500, yearly_cost: 14610}]}]",
	}.Last(t), "Cure")
	// An eighth of 80 is 10 an hour, and 14,610 is 5 for each of a year's 2,922 working hours.
	fixture.WantNear(t, "the payback", v.Payback, 100, 0.02)
}

// The exact output is from the Markov chain of the tests of package flow. Here the failures come from a script.
func TestGivenFluidLine(t *testing.T) {
	results := fixture.Study{Text: `analyses:
  - type: system
    given: [{name: A, mean_up: 10, mean_down: 2}, {name: B, mean_up: 20, mean_down: 4}]
    throughput: 100
    stops_together: true
    structure: {series: [A, B]}
    scenarios: [{name: Bunker, structure: {series: [A, {bunker: 400, fill: 150}, B]}}]`}.Last(t)
	fixture.WantNear(t, "the formula's figure", systemOf(results).Availability, 1/1.4, 1e-12)
	fixture.WantNear(t, "with the bunker", scenario(t, results, "Bunker").Availability, 0.817537, 0.002)
}

func TestSectionsRunAtTheSpeedsThatTheirBunkersState(t *testing.T) {
	results := fixture.Study{Text: `analyses:
  - type: system
    given: [{name: A, mean_up: 1e9, mean_down: 1}, {name: B, mean_up: 3, mean_down: 1}, {name: C, mean_up: 1e9, mean_down: 1}]
    throughput: 100
    structure: {series: [A, {bunker: 5000}, B, {bunker: 5000, fill: 120}, C]}
    scenarios: [{name: Slow draw, structure: {series: [A, {bunker: 5000, draw: 80}, B, {bunker: 5000, fill: 120}, C]}}]`}.Last(t)
	fixture.WantNear(t, "at 120", systemOf(results).Availability, 0.75*1.2, 0.003)
	fixture.WantNear(t, "at 80", scenario(t, results, "Slow draw").Availability, 0.75*0.8, 0.003)
}

func TestRepairsTooLongToSimulateAreMarked(t *testing.T) {
	results := fixture.Study{Text: `analyses:
  - type: system
    given: [{name: A, count: 2, mean_up: 10, mean_down: 1e9}]`}.Last(t)
	fixture.WantMarked(t, results[0], result.Caution, result.ReasonUnsettled)
}

func TestAScenarioWithAMachineOfNoRecordIsWithheld(t *testing.T) {
	results := fixture.Study{
		Table: "machine,up,down\nA,10,1\nA,20,2\nB,10,\n",
		Text:  "analyses: [{type: system, structure: A, scenarios: [{name: Both, structure: {parallel: [A, B]}}]}]",
	}.Last(t)
	fixture.WantNear(t, "the base", systemOf(results).Availability, 30.0/33, 1e-12)
	fixture.WantMarked(t, fixture.Pick(t, results, "Both"), result.Withheld, result.ReasonNoService)
}

// For one machine, the true odds over the estimated ones are F with 2n and 2n degrees of freedom (paper A).
func TestGivenCyclesBoundTheSystem(t *testing.T) {
	f := distuv.F{D1: 60, D2: 60}.Quantile(0.95)
	for _, structure := range []string{"A", "{fleet: A}"} {
		v := systemOf(fixture.Study{
			Text: "analyses: [{type: system, given: [{name: A, cycles: 30, mean_up: 50, mean_down: 5}], structure: " + structure + "}]",
		}.Last(t))
		tolerance := 0.0002
		if v.BySimulation {
			tolerance = 0.01
		}
		fixture.WantNear(t, structure+", lower", v.Lower, 1/(1+0.1*f), tolerance)
		fixture.WantNear(t, structure+", upper", v.Upper, 1/(1+0.1/f), tolerance)
	}
}

func TestWhatIfsDoNotDependOnTheCores(t *testing.T) {
	p := pit{machines: 4, need: 3, crews: 1, up: 40, repair: 6, hours: 1000}
	study, data := logStudy(p.log(rand.New(rand.NewPCG(5, 6))), p.hours,
		"structure: {fleet: Truck, need: 3, crews: 1}, scenarios: [{name: Spare, add: {Truck: 1}}]").Load(t)
	var found [][]result.Result
	for _, cores := range []int{1, 5} {
		results, err := analysis.Run(t.Context(), study, data, analysis.Options{Jobs: cores})
		if err != nil {
			t.Fatal(err)
		}
		found = append(found, results.Steps[0].Results)
	}
	if !reflect.DeepEqual(found[0], found[1]) {
		t.Error("one core and five differ")
	}
}

func TestWhatCannotWorkIsRefusedAtItsPlace(t *testing.T) {
	const table = "machine,group,start,end,cause\nT1,Truck,1,2,Hoses\nT2,Truck,3,4,Tyres\nMill,Plant,5,6,Liner\n"
	const trucks = "structure: {fleet: Truck}, scenarios: [{name: X, "
	// The message must point at the first place where the text at stands.
	for _, c := range []struct{ keys, at, want string }{
		{"structure: {fleet: Truck, need: 3}", "need", `need is 3, and "Truck" has only 2`},
		{"structure: {fleet: Truk}", "fleet", `did you mean "Truck"`},
		{"structure: {series: [Truck]}", "Truck", "write '{fleet: Truck}'"},
		{"structure: {series: [{fleet: Truck}, T2]}", "T2", `"T2" is in the structure twice`},
		{trucks + "add: {Mill: 1}}]", "Mill", `the structure has no fleet "Mill"`},
		{trucks + "crews: {Truck: 1, truck: 2}}]", "truck", "given twice"},
		{trucks + "structure: {fleet: Truck, need: 4}, add: {Truck: 1}}]", "need", "has only 3"},
		{trucks + "scale: [{cause: Hose, failures: 0.5}]}]", "cause", `did you mean "Hoses"`},
		{trucks + "scale: [{machine: T9, failures: 0.5}]}]", "machine", `has no machine "T9"`},
		{trucks + "scale: [{group: Drill, failures: 0.5}]}]", "group", `has no group "Drill"`},
		{trucks + "scale: [{machine: Mill, failures: 0.5}]}]", "{machine", "no machine of the structure matches"},
	} {
		err := analysis.Check(logStudy(table, 10, c.keys).Load(t))
		place := fmt.Sprintf("study.yaml:3:%d:", len("- {type: system, ")+strings.Index(c.keys, c.at)+1)
		if err == nil || strings.Count(err.Error(), "study.yaml") != 1 || !strings.Contains(err.Error(), place) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s\ngave %v\nwant %s %s", c.keys, err, place, c.want)
		}
	}
	for keys, want := range map[string]string{
		"mean_up: 9}], scenarios: [{name: X, scale: [{cause: Y, failures: 0}]}]": "have no causes",
		"mean_up: 1e300, count: 2}]":                           "cannot be simulated",
		"up: {family: lognormal, mu: 0, sigma: 5}, count: 2}]": "scatter too widely",
	} {
		err := analysis.Check(fixture.Study{Text: "analyses: [{type: system, given: [{name: A, mean_down: 1, " + keys + "}]"}.Load(t))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %s", keys, err, want)
		}
	}
}

// BenchmarkTenScenarios takes a hundred machines from a year's log, and from given distributions.
func BenchmarkTenScenarios(b *testing.B) {
	keys := "structure: {fleet: Truck, need: 92, crews: 9}, scenarios: ["
	for i := 1; i <= 3; i++ {
		keys += fmt.Sprintf("{name: Add %d, add: {Truck: %d}}, {name: Crews %d, crews: {Truck: %d}}, ", i, i, i, 9+i)
		keys += fmt.Sprintf("{name: Cure %d, scale: [{failures: 0.%d}]}, ", i, 6+i)
	}
	keys += "{name: Quicker, scale: [{repairs: 0.8}]}]"
	given := func(up string) fixture.Study {
		return fixture.Study{Text: "analyses: [{type: system, given: [{name: Truck, count: 100, mean_down: 6, " + up + "}], " + keys + "}]"}
	}
	p := pit{machines: 100, need: 92, crews: 9, up: 80, repair: 6, hours: 8760}
	for name, s := range map[string]fixture.Study{
		"log":         logStudy(p.log(rand.New(rand.NewPCG(7, 8))), p.hours, keys),
		"exponential": given("mean_up: 80"),
		"weibull":     given("up: {family: weibull, shape: 1.5, scale: 90}"),
	} {
		b.Run(name, func(b *testing.B) {
			study, data := s.Load(b)
			for b.Loop() {
				fixture.RunLoaded(b, study, data)
			}
		})
	}
}
