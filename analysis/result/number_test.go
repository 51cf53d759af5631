package result_test

import (
	"encoding/json"
	"math"
	"testing"

	"headframe/analysis/result"
)

func TestNumbersInJSON(t *testing.T) {
	text, err := json.Marshal(struct {
		Third, Zero result.Number
		Absent      result.Number `json:",omitzero"`
		List        []result.Number
	}{result.Num(1.0 / 3), result.Num(math.Copysign(0, -1)), result.Num(math.Inf(1)), result.Nums([]float64{1e-300, math.NaN()})})
	if want := `{"Third":0.3333333333,"Zero":0,"List":[1e-300,null]}`; err != nil || string(text) != want {
		t.Errorf("got %s and %v, want %s", text, err, want)
	}
}
