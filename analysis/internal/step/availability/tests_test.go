package availability_test

import (
	"fmt"
	"strings"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/internal/step/availability"
	"headframe/analysis/result"
)

var valuesOf = result.ValuesOf[result.AvailabilityValues]

// The p-values are SciPy's, as in package availability. Holm doubles the smaller of two.
func TestGivenRowsAreTestedAgainstAClaimAndEachOther(t *testing.T) {
	results := fixture.Study{Text: `analyses: [{type: availability, claimed: 0.9, against: samson, given: [
		{name: Grot, cycles: 10, mean_up: 455.3, mean_down: 101}, {name: Samson, cycles: 20, mean_up: 1613.7, mean_down: 79.9}]}]`}.Last(t)
	grot := valuesOf(results[0])
	samson := valuesOf(results[1])
	fixture.WantNear(t, "p of the claim", grot.Claimed.P, 0.13048936, 1e-6)
	fixture.WantNear(t, "adjusted p", samson.Claimed.PAdjusted, 2*samson.Claimed.P.Float(), 1e-12)
	fixture.WantNear(t, "p against Samson", grot.Against.PAdjusted, 0.00786353, 1e-6)
	if grot.Claimed.Standing != result.NearBenchmark || samson.Claimed.Standing != result.AboveBenchmark ||
		grot.Against.Standing != result.BelowBenchmark || samson.Against != nil {
		t.Errorf("got %+v, %+v and %+v", grot.Claimed, samson.Claimed, grot.Against)
	}
}

// twoMakes has two old machines that are 80% available, two new ones at 95%, and one that never failed.
func twoMakes(keys string) fixture.Study {
	table := "machine,group,up,down,censored\nE,Spare,50,,1\n"
	for i := range 20 {
		up := 10 + i*7%20
		down := 0.5 + float64(i*3%10)/9
		table += fmt.Sprintf("A,Old,%d,%g,\nB,Old,%[1]d,%[2]g,\nC,New,%[1]d,%[3]g,\nD,New,%[1]d,%[3]g,\n", up, 5*down, down)
	}
	return fixture.Study{Table: table, Text: "analyses: [{type: availability, " + keys + "}]"}
}

func TestLikeIsTestedAgainstLike(t *testing.T) {
	for against, want := range map[string]string{"old": "New above", "A": "B consistent, C above, D above"} {
		var got []string
		for _, r := range twoMakes("against: " + against).Last(t) {
			if test := valuesOf(r).Against; r.Chosen && test != nil {
				got = append(got, r.Subject+" "+string(test.Standing))
			}
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("against %s: %q", against, got)
		}
	}
	fixture.WantMarked(t, fixture.Pick(t, twoMakes("against: E").Last(t), "A", "gamma"), result.OK, result.ReasonNothingAgainst)
}

func TestAgainstMustNameASubject(t *testing.T) {
	for keys, want := range map[string]string{
		"against: F": `there is no machine "F"`, "against: A, by: group": `there is no group "A"`, "against: A, by: all": "leaves nothing",
	} {
		study, data := twoMakes(keys).Load(t)
		if problems := availability.Check(study.Analyses[0], data[0]); len(problems) != 1 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%s: %v", keys, problems)
		}
	}
}

func TestAnUnfinishedRunCountsTowardsAClaim(t *testing.T) {
	// The complete cycles are 80% available, and the whole record 95%.
	table := "up,down,censored\n" + strings.Repeat("6,1,\n10,3,\n", 10) + "600,,1\n"
	for _, r := range (fixture.Study{Table: table, Text: "analyses: [{type: availability, claimed: 0.95}]"}).Last(t) {
		fixture.WantNear(t, "own", valuesOf(r).Claimed.Own, 0.95, 1e-12)
		if test := valuesOf(r).Claimed; test.Standing != result.NearBenchmark {
			t.Errorf("%s: %+v", r.Method, test)
		}
	}
}
