package parts_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
	"headframe/internal/evidence"
)

var (
	lifeOf   = result.ValuesOf[result.LifeValues]
	adviceOf = result.ValuesOf[result.ReplacementValues]
	stockOf  = result.ValuesOf[result.SparesValues]
)

// Machine A's pumps last 20 (its repair of 10 is no running), 30 up to a planned change, and 15 so far.
// B's last 40 and 35 so far. The first lives, of 20 and 25, are known only in new machines.
const twoPumps = `machine,start,end,component,work
A,20,30,Pump,failure
A,50,55,Pump,failure
A,85,85,Pump,planned
B,25,25,Pump,failure
B,65,65,Pump,failure
`

const twoPumpKeys = "kind: events, period: {from: 0, to: 100}, failures: {work: [failure]}"

func TestLivesByHand(t *testing.T) {
	for keys, failures := range map[string]int{twoPumpKeys: 2, twoPumpKeys + ", new: true": 4} {
		r := fixture.Study{Table: twoPumps, Keys: keys, Text: "analyses: [{type: component-life}]"}.Last(t)[0]
		v := lifeOf(r)
		if v.Failures != failures || v.Suspensions != 3 || v.Longest.Float() != 40 || v.Curves().ObservedAge[0] != 20 {
			t.Errorf("%s: %+v", keys, v)
		}
		fixture.WantMarked(t, r, result.Caution, result.ReasonFewLives)
	}
}

// A's first pump fails at 100 + 20. B's is 50 old at 15, and fails at 60. C's never does, and reaches 500 + 100.
func TestGivenAgesByHand(t *testing.T) {
	const ages = `, machines: {A: , B: , C: }, ages: [{machine: A, component: Pump, age: 100},
		{machine: B, component: Pump, age: 50, date: 15}, {machine: C, component: Pump, age: 500}]`
	r := fixture.Study{Table: twoPumps, Keys: twoPumpKeys + ages, Text: "analyses: [{type: component-life}]"}.Last(t)[0]
	v := lifeOf(r)
	if v.Failures != 4 || v.Suspensions != 4 || v.Aged != 3 || v.Longest.Float() != 600 ||
		!slices.Equal(v.Curves().ObservedAge, []float64{20, 40, 60, 120}) {
		t.Errorf("got %+v, with failures at %v", v, v.Curves().ObservedAge)
	}
}

func TestAGivenAgeReachesThePartsNowFitted(t *testing.T) {
	study := fleet(`{type: component-life, next_time: 500}, {type: replacement, planned_cost: 1, failure_cost: 5}`)
	study.Keys = strings.Replace(study.Keys, "new: true, ", "", 1)
	study.Table += "Idle,,,\n"
	overdue := adviceOf(fixture.Pick(t, study.Last(t), "Pump")).Overdue
	study.Keys += ", ages: [{machine: Idle, component: Pump, age: 9000, date: 30000}]"
	results := study.Run(t)
	if first := lifeOf(fixture.Pick(t, results.Steps[0].Results, "Pump")).InService[0]; first.Machine != "Idle" || first.Age.Float() != 9000 {
		t.Errorf("the likeliest to fail is %+v", first)
	}
	if now := adviceOf(fixture.Pick(t, results.Steps[1].Results, "Pump")).Overdue; now != overdue+1 {
		t.Errorf("%d are overdue, and without the age %d", now, overdue)
	}
}

func TestLivesReachBackBeforeThePeriod(t *testing.T) {
	keys := strings.Replace(twoPumpKeys, "from: 0", "from: 80", 1)
	r := fixture.Study{Table: twoPumps, Keys: keys, Text: "analyses: [{type: component-life}]"}.Last(t)[0]
	if v := lifeOf(r); v.Failures != 2 || v.Suspensions != 3 {
		t.Errorf("got %+v", r)
	}
}

// Five pumps went in 200 machine hours, so two machines use 2 in 40 h. SciPy's nbinom(5.5, 1/1.4) has its 95% at 5.
func TestSparesByHand(t *testing.T) {
	r := fixture.Study{Table: twoPumps, Keys: twoPumpKeys, Text: "analyses: [{type: spares, lead_time: 40}]"}.Last(t)[0]
	fixture.WantNear(t, "demand", stockOf(r).Demand, 2, 1e-12)
	fixture.WantNear(t, "stock", stockOf(r).Stock, 5, 0)
}

func fleet(steps string) fixture.Study {
	return fixture.Study{Keys: fixture.ChangeOutKeys, Text: "analyses: [" + steps + "]", Table: fixture.ChangeOuts(20,
		fixture.Component{Name: "Pump", Shape: 3, Scale: 5000, Due: 6000},
		fixture.Component{Name: "Motor", Shape: 1, Scale: 6000, Due: 5000},
		fixture.Component{Name: "Turbo", Shape: 0.6, Scale: 5000},
	)}
}

func TestFromChangeOutsToAPlan(t *testing.T) {
	results := fleet(`{type: component-life, next_time: 500, benchmark: {pump: 6000, Motor: 1000}},
		{type: replacement, planned_cost: 1, failure_cost: 5}, {type: spares, lead_time: 1000}`).Run(t)
	lives, advice, stocks := results.Steps[0].Results, results.Steps[1].Results, results.Steps[2].Results
	for name, want := range map[string]result.Verdict{
		"Pump": result.WearsOut, "Motor": result.FailsAtRandom, "Turbo": result.FailsEarly,
	} {
		if got := fixture.Pick(t, lives, name).Verdict; got != want {
			t.Errorf("%s is %s", name, got)
		}
		if v := adviceOf(fixture.Pick(t, advice, name)); v.Interval.IsZero() == (want == result.WearsOut) {
			t.Errorf("%s has the interval %v", name, v.Interval)
		}
	}
	pump := lifeOf(fixture.Pick(t, lives, "Pump"))
	oldestFirst := func(a, b result.FittedPart) int { return int(b.Age.Float() - a.Age.Float()) }
	if len(pump.InService) != 20 || !slices.IsSortedFunc(pump.InService, oldestFirst) {
		t.Errorf("in service: %+v", pump.InService)
	}
	if motor := lifeOf(fixture.Pick(t, lives, "Motor")); pump.Standing != result.BelowBenchmark ||
		motor.Standing != result.AboveBenchmark {
		t.Errorf("the pump is %s its benchmark, and the motor %s", pump.Standing, motor.Standing)
	}
	// The true life has its best age at 0.5026 of the scale.
	plan := adviceOf(fixture.Pick(t, advice, "Pump"))
	fixture.WantNear(t, "interval", plan.Interval, 2513, 0.1)
	fixture.WantNear(t, "present interval", plan.PresentInterval, 6000, 1e-6)
	if !(plan.PresentSaving.Float() < plan.Saving.Float() && plan.SavingLower.Float() < plan.Saving.Float()) {
		t.Errorf("got %+v", plan)
	}
	fixture.WantNear(t, "demand with the plan", stockOf(fixture.Pick(t, stocks, "Pump")).DemandWithPlan,
		20*1000/plan.MeanService.Float(), 1e-9)

	var said []string
	for _, f := range results.Findings {
		if e := f.Evidence[0]; e.Kind != evidence.Stock && len(e.Results) > 0 {
			said = append(said, fmt.Sprint(f.Status, " ", e.Kind, " ", f.Subjects[0]))
		}
	}
	want := []string{"watch short-life Pump", "plan interval Pump", "plan no-interval Motor", "note part-life Turbo"}
	if !slices.Equal(said, want) {
		t.Errorf("the findings are %q", said)
	}
}

func TestNoAdviceAndWhy(t *testing.T) {
	const costs = "planned_cost: 1, failure_cost: 5"
	for _, c := range []struct {
		rows, keys string
		want       result.Reason
	}{
		{"10,1\n20,1\n", costs, result.ReasonNoFailedLives},
		{"10,0\n20,1\n", costs, result.ReasonFewLives},
		{"10,0\n11,0\n12,0\n13,0\n", costs, result.ReasonFewLives},
		{strings.Repeat("10,0\n", 6), costs, result.ReasonLivesAlike},
		{"10,0\n11,0\n12,0\n13,0\n14,0\n", "planned_cost: 5, failure_cost: 5", result.ReasonPlannedNotCheaper},
		{"10,0\n25,0\n42,0\n63,0\n110,0\n", costs, result.ReasonWearUnproven},
		{"6,0\n15,0\n42,0\n83,0\n190,0\n", costs, result.ReasonWearNotShown},
		{"10,0\n11,0\n12,0\n13,0\n14,0\n", costs + ", methods: overhaul", result.ReasonNeedsPowerLaw},
	} {
		r := fixture.Study{Table: "up,censored\n" + c.rows, Text: "analyses: [{type: replacement, " + c.keys + "}]"}.Last(t)[0]
		if !adviceOf(r).Interval.IsZero() || len(r.Warnings) == 0 || r.Warnings[0].Reason != c.want {
			t.Errorf("%q: got %+v, want %s", c.rows, r, c.want)
		}
	}
}

func TestPlannedReplacementsAtScatteredAgesAreNoPresentInterval(t *testing.T) {
	var components []fixture.Component
	for _, due := range []float64{1500, 2500, 3500, 4500} {
		components = append(components, fixture.Component{Name: fmt.Sprint("Pump", due), Shape: 3, Scale: 4000, Due: due})
	}
	study := fleet("{type: replacement, planned_cost: 1, failure_cost: 5}")
	study.Table = "machine,start,component,work\n"
	for _, c := range components {
		_, rows, _ := strings.Cut(fixture.ChangeOuts(4, c), "\n")
		study.Table += strings.NewReplacer(c.Name, "Pump", "M", c.Name+"-").Replace(rows)
	}
	if v := adviceOf(study.Last(t)[0]); v.Interval.IsZero() || v.Planned < 100 || !v.PresentInterval.IsZero() {
		t.Errorf("got %+v", v)
	}
}

// The two modes have the incidences of the test by hand in package life.
func TestModesShareTheLosses(t *testing.T) {
	results := fixture.Study{
		Table: "up,censored,cause\n1,0,a\n2,0,b\n2,1,\n3,0,a\n4,0,b\n", Text: "analyses: [{type: component-life}]",
	}.Last(t)
	if v := lifeOf(fixture.Pick(t, results, result.All)); v.Failures != 4 || v.Suspensions != 1 {
		t.Errorf("all modes: %+v", v)
	}
	a := lifeOf(fixture.Pick(t, results, "a"))
	if fixture.WantNear(t, "incidence", a.Incidence, 0.5, 1e-12); a.Failures != 2 || a.Suspensions != 3 {
		t.Errorf("mode a: %+v", a)
	}
}

// At the best interval the failures cost planned/(β − 1).
func TestOverhaulFollowsThePowerLaw(t *testing.T) {
	steps := fixture.Study{Table: fixture.WornAndSteady(), Text: `analyses: [{type: power-law},
		{type: replacement, methods: overhaul, planned_cost: 10, failure_cost: 1}]`}.Run(t).Steps
	law := result.ValuesOf[result.PowerLawValues](fixture.Pick(t, steps[0].Results, "W"))
	v := adviceOf(fixture.Pick(t, steps[1].Results, "W"))
	fixture.WantNear(t, "failures", result.Num(law.Cumulative(v.Interval.Float())), 10/(law.Beta.Float()-1), 1e-9)
	if !v.Saving.IsZero() ||
		!(v.IntervalLower.Float() < v.Interval.Float() && v.Interval.Float() < v.IntervalUpper.Float()) {
		t.Errorf("got %+v", v)
	}
	if steady := fixture.Pick(t, steps[1].Results, "S"); !adviceOf(steady).Interval.IsZero() {
		t.Errorf("a steady machine got %+v", steady)
	}
}

func TestDemandThatIsNotSteadyIsCautioned(t *testing.T) {
	for want, at := range map[result.Reason]func(i int) int{
		result.ReasonUneven: func(i int) int { return 2400 + 5000*(i/10) },
		// One batch, which straddles two lead times.
		result.ReasonBatches: func(i int) int {
			if i < 7 {
				return 14997 + i
			}
			return 550 * (i - 6)
		},
		result.ReasonUseRising: func(i int) int { return 16000 + 200*i },
	} {
		study := fleet("{type: spares, lead_time: 500}")
		study.Table = "machine,start,component,work\n"
		for i := range 60 {
			study.Table += fmt.Sprintf("M%d,%d,Belt,failure\n", i%10, at(i))
		}
		fixture.WantMarked(t, study.Last(t)[0], result.Caution, want)
	}
}

func TestAMisspeltPartIsRefused(t *testing.T) {
	err := analysis.Check(fleet("{type: spares, components: {Pmup: {lead_time: 5}}}").Load(t))
	if err == nil || !strings.Contains(err.Error(), `no part "Pmup"`) || !strings.Contains(err.Error(), "study.yaml:2") {
		t.Errorf("got %v", err)
	}
}

func TestTheStandardAuditNeedsComponents(t *testing.T) {
	for table, want := range map[string]bool{twoPumps: true, strings.Replace(twoPumps, "component", "x", 1): false} {
		steps := fixture.Study{Table: table, Keys: twoPumpKeys}.Run(t).Steps
		if slices.ContainsFunc(steps, func(s result.Step) bool { return s.Spec.Type == "component-life" }) != want {
			t.Errorf("component-life should run: %v", want)
		}
	}
}

// BenchmarkSteps times each step on 200 machines with 20 components, which is about 30,000 replacements.
func BenchmarkSteps(b *testing.B) {
	var components []fixture.Component
	for i := range 20 {
		c := fixture.Component{Name: fmt.Sprint("C", i), Shape: 0.7 + 0.15*float64(i), Scale: 2000 + 500*float64(i*7%20)}
		c.Due = float64(i%2) * c.Scale
		components = append(components, c)
	}
	table := fixture.ChangeOuts(200, components...)
	for _, step := range []string{
		"component-life", "replacement, planned_cost: 1, failure_cost: 5", "spares, lead_time: 30 d",
		"imperfect-repair", "repeats",
	} {
		name, _, _ := strings.Cut(step, ",")
		b.Run(name, func(b *testing.B) {
			study, data := fixture.Study{
				Table: table,
				Keys:  fixture.ChangeOutKeys,
				Text:  "analyses: [{type: " + step + "}]",
			}.Load(b)
			for b.Loop() {
				fixture.RunLoaded(b, study, data)
			}
		})
	}
}
