package audit_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"headframe/analysis"
	"headframe/analysis/internal/fixture"
)

// The availabilities are 90%, 80% and 95%.
const threeMachines = "machine,group,up,down\nA,old,90,10\nB,old,80,20\nC,new,95,5\n"

func TestTheNarrowestLimitWins(t *testing.T) {
	results := fixture.Study{Table: threeMachines, Text: `analyses: [{type: summary}]
limits:
- {machine: a, min_availability: 0.9}
- {group: OLD, min_availability: 0.85, max_mttr: 900 min}
- {min_availability: 0.99}`}.Run(t)
	var got []string
	for _, c := range results.Limits {
		got = append(got, fmt.Sprint(c.Subject, " ", c.Target, " ", c.Limit.Float(), " ", c.Broken))
	}
	want := []string{
		"A min_availability 0.9 false",
		"A max_mttr 15 false",
		"B min_availability 0.85 true",
		"B max_mttr 15 true",
		"C min_availability 0.99 true",
	}
	if diff := cmp.Diff(want, got); diff != "" || !results.LimitBroken() {
		t.Error(diff)
	}
}

func TestOnlyRopesInServiceHaveLimits(t *testing.T) {
	checks := fixture.Study{
		Table: "rope,cycles,breaks\nold,1,50\nnew,1,5\nnew,2,31\n",
		Keys:  "kind: wear, discarded: old",
		Text:  "limits: {max_breaks: 30}",
	}.Run(t).Limits
	if len(checks) != 1 || checks[0].Subject != "new" || !checks[0].Broken {
		t.Errorf("got %+v", checks)
	}
}

func TestALimitThatCoversNothingIsRefused(t *testing.T) {
	for limit, want := range map[string]string{
		"{machine: D, max_failures: 1, max_mttr: 1}": `no machine "D"`,
		"{group: odl, max_failures: 1}":              `no group "odl"`,
		"{max_breaks: 5}":                            "nothing that max_breaks can be measured on",
	} {
		err := analysis.Check(fixture.Study{Table: threeMachines, Text: "limits: " + limit}.Load(t))
		if err == nil || strings.Count(err.Error(), want) != 1 || !strings.Contains(err.Error(), "study.yaml:2:") {
			t.Errorf("%s gave %v", limit, err)
		}
	}
}
