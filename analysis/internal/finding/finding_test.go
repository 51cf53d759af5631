package finding_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
	"headframe/internal/list"
)

const counting = "analyses: [{type: summary}, {type: rates}, {type: changes}, {type: forecast}]"

func findingsOn(t *testing.T, keys string, rate func(machine int, t float64) float64) []result.Finding {
	t.Helper()
	return fixture.Study{
		Table: fixture.YearLog(1, 10, rate),
		Keys:  fixture.YearKeys + keys,
		Text:  counting,
	}.Run(t).Findings
}

func about(findings []result.Finding, subject string) []result.Finding {
	return list.Where(findings, func(f result.Finding) bool { return slices.Contains(f.Subjects, subject) })
}

// twoBad has M1 wearing out, and M2 steadily worse than the rest but less so.
func twoBad(machine int, t float64) float64 {
	switch machine {
	case 1:
		return 20 + 600*t*t
	case 2:
		return 130
	}
	return 20
}

func TestAMachineHasOneFindingWithAllItsReasons(t *testing.T) {
	findings := findingsOn(t, "", twoBad)
	own := about(findings, "M1")
	if len(own) != 1 || own[0].Status != result.Act || !slices.Contains(own[0].Reasons, result.ConcernRate) ||
		own[0].Reasons[0] != result.ConcernWorsening {
		t.Fatalf("got %+v", own)
	}
	if findings[0].Subjects[0] != "M1" || findings[1].Subjects[0] != "M2" {
		t.Errorf("the order is %v, %v", findings[0].Subjects, findings[1].Subjects)
	}
}

func TestMoneyRanksOnlyWhereEveryMachineHasAPrice(t *testing.T) {
	const dear = ", machines: {M2: {downtime_cost: 5000}}"
	if first := findingsOn(t, dear+", downtime_cost: 100", twoBad)[0]; first.Subjects[0] != "M2" {
		t.Errorf("%v leads", first.Subjects)
	} else {
		fixture.WantNear(t, "money", first.Money, 5000*first.Hours.Float(), 1e-9)
	}
	if first := findingsOn(t, dear, twoBad)[0]; first.Subjects[0] != "M1" || !first.Money.IsZero() {
		t.Errorf("%v leads, with %v", first.Subjects, first.Money.Float())
	}
}

func TestABadWeekThatIsOverIsNoCallToAct(t *testing.T) {
	own := about(findingsOn(t, "", func(machine int, t float64) float64 {
		if machine == 1 && t > 0.6 && t < 0.62 {
			return 1500
		}
		return 20
	}), "M1")
	if len(own) != 1 || own[0].Status != result.Note || !slices.Contains(own[0].Reasons, result.ConcernBurst) {
		t.Errorf("got %+v", own)
	}
}

func TestAFloodOfAlarmsIsNoCallToAct(t *testing.T) {
	var alarms strings.Builder
	for i := range 200 {
		fmt.Fprintf(&alarms, "M1,%d.5,%d.505\n", 43*i, 43*i)
	}
	log := fixture.YearLog(1, 10, func(int, float64) float64 { return 20 }) + alarms.String()
	for _, f := range about(fixture.Study{Table: log, Keys: fixture.YearKeys, Text: counting}.Run(t).Findings, "M1") {
		if f.Status <= result.Watch {
			t.Errorf("got %+v", f)
		}
	}
}

func TestClearIsSaidOnlyOfWhatCouldHaveBeenSeen(t *testing.T) {
	for failures, want := range map[float64]bool{0.5: false, 40: true} {
		findings := findingsOn(t, "", func(int, float64) float64 { return failures })
		if got := slices.ContainsFunc(
			findings,
			func(f result.Finding) bool { return f.Status == result.Clear },
		); got != want {
			t.Errorf("at %v failures a machine, Clear is %v", failures, got)
		}
	}
}

func TestADraftAdvisesOnlyToConfirmIt(t *testing.T) {
	for _, f := range findingsOn(t, ", unconfirmed: [columns]", twoBad) {
		if !slices.Equal(f.Reasons, []result.Concern{result.ConcernRecords}) {
			t.Errorf("got %+v", f)
		}
	}
}

func TestNoMachineIsBlamedBesidePeersThatFellSilent(t *testing.T) {
	findings := findingsOn(t, "", func(machine int, t float64) float64 {
		if machine > 4 && t > 0.2 {
			return 0
		}
		return 400
	})
	if !slices.Contains(findings[0].Reasons, result.ConcernRecords) {
		t.Errorf("the first finding is %+v", findings[0])
	}
	for _, f := range findings {
		if slices.Contains(f.Reasons, result.ConcernRate) {
			t.Errorf("%v is said to fail more often", f.Subjects)
		}
	}
}
