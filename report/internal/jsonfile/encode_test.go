package jsonfile

import (
	"encoding/json"
	"math"
	"reflect"
	"testing"
	"time"

	"headframe/analysis/result"
)

type inner struct {
	Count int           `json:"count,omitempty"`
	Mean  result.Number `json:"mean,omitzero"`
}

type whole struct {
	inner
	Name    string          `json:"name"`
	Day     result.Day      `json:"day,omitzero"`
	Numbers []result.Number `json:"numbers,omitempty"`
	Kept    []string        `json:"kept,omitzero"`
	Lists   []string        `json:"lists"`
	Next    *whole          `json:"next,omitempty"`
	Part    inner           `json:"part,omitzero"`
	Values  result.Values   `json:"values"`
	Share   float64         `json:"share,omitempty"`
	Chosen  bool            `json:"chosen,omitempty"`
	Raw     json.RawMessage `json:"raw,omitempty"`
	Curve   func()          `json:"-"`
	hidden  int
}

// The outer of two fields with one name wins, and a field without a tag has its own name.
type shadowed struct {
	inner
	Count string `json:"count"`
}

type optional struct {
	*inner
	Name string `json:"name"`
}

type untagged struct{ Count int }

func encoded[T any](value T) (string, error) {
	e := encoder{layouts: map[reflect.Type]layout{}}
	e.value(reflect.ValueOf(value))
	return string(e.text), e.err
}

func wantAsMarshalled[T any](t *testing.T, value T) {
	t.Helper()
	want, wantErr := json.Marshal(value)
	got, err := encoded(value)
	if (err == nil) != (wantErr == nil) || err == nil && got != string(want) {
		t.Errorf("got  %s, %v\nwant %s, %v", got, err, want, wantErr)
	}
}

func TestTheEncoderWritesWhatMarshalDoes(t *testing.T) {
	full := whole{
		inner: inner{-3, result.Num(0)}, Name: "Kruszarka Żory", Day: result.Day{Time: time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC)},
		Numbers: []result.Number{result.Num(1.0 / 3), {}, result.Num(-2e30), result.Num(math.Copysign(0, -1))}, Kept: []string{}, Lists: []string{},
		Part: inner{Count: 1}, Values: &result.SummaryValues{Failures: 2, MTBF: result.Num(7.5)},
		Share: 1e-9, Chosen: true, Raw: json.RawMessage(`[1, 2]`), Curve: func() {}, hidden: 1,
		Next: &whole{Numbers: []result.Number{}, Day: result.Day{Time: time.Time{}.Local()}, Values: noValues{}},
	}
	wantAsMarshalled(t, whole{})
	wantAsMarshalled(t, full)
	wantAsMarshalled(t, &full)
	wantAsMarshalled(t, whole{Share: math.NaN()})
	wantAsMarshalled(t, shadowed{inner{Count: 1}, "outer"})
	wantAsMarshalled(t, untagged{1})
	wantAsMarshalled(t, []optional{{}, {inner: &inner{Count: 1}}})
	for _, text := range []string{`"`, `\`, "<", ">", "&", "\n", "\x7f", "\u2028", "\xff", "破碎机", "–"} {
		wantAsMarshalled(t, "a"+text+"b")
	}
}
