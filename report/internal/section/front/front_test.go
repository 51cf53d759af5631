package front

import (
	"testing"

	"headframe/analysis/result"
	"headframe/report/internal/section"
)

func TestPageOneKeepsThePlanHoweverBadTheRest(t *testing.T) {
	var ranked []*section.Finding
	for range 9 {
		ranked = append(ranked, &section.Finding{Finding: result.Finding{Status: result.Act}})
	}
	ranked = append(ranked, &section.Finding{Finding: result.Finding{Status: result.Plan, Essential: true}})
	if shown := fitPage(ranked); len(shown) != 5 || shown[3].Status != result.Act || shown[4].Status != result.Plan {
		t.Errorf("got %+v", shown)
	}
}
