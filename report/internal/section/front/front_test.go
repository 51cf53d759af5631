package front

import (
	"slices"
	"testing"

	"headframe/analysis/result"
)

func TestPageOneKeepsThePlanHoweverBadTheRest(t *testing.T) {
	ranked := slices.Repeat([]Finding{{Finding: result.Finding{Status: result.Act}}}, 9)
	ranked = append(ranked, Finding{Finding: result.Finding{Status: result.Plan, Essential: true}})
	if shown := fitPage(ranked); len(shown) != 7 || shown[5].Status != result.Act || shown[6].Status != result.Plan {
		t.Errorf("got %+v", shown)
	}
}
