package section

import (
	"fmt"
	"testing"
)

func TestPageOneIsWorstFirstAndKeepsThePlan(t *testing.T) {
	offered := []Finding{{Urgency: Plan, Lead: "plan"}, {Urgency: Act, Topic: "worn", Lead: "worn", Text: "Early."}}
	for i := range 8 {
		offered = append(offered, Finding{Urgency: Watch, Lead: fmt.Sprint("doubt ", i)})
	}
	offered = append(offered, Finding{Urgency: Plan, Topic: "worn", Text: "Late."}, Finding{Urgency: Danger, Lead: "rope"})
	shown := fitPage(rankFindings(offered))
	if len(shown) != 7 || shown[0].Lead != "rope" || shown[1].Text != "Early. Late." || shown[2].Lead != "doubt 0" || shown[6].Lead != "plan" {
		t.Errorf("got %+v", shown)
	}
}
