package respell

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"headframe/report/internal/doc"
)

func TestNamesStayDistinctAndTheOriginalIsUntouched(t *testing.T) {
	// The first two are both "li" in Latin letters. The fourth is Hebrew, which the built-in font has but would print backwards.
	names := []string{"李 1", "里 1", "Żuraw Ж", "מסוע א-2", "🚜", "🚚", "李 2"}
	want := []string{"[Li] 1", "[Li #2] 1", "Żuraw Ж", "[msv`]-2", "[#1]", "[#2]", "[Li] 2"}
	figure := func(names []string) doc.Document {
		return doc.Document{Blocks: []doc.Block{doc.Figure{
			Charts: []doc.Chart{{Y: doc.Axis{Categories: names}}}, Diagram: &doc.Diagram{Label: names[0]},
		}}}
	}
	original := figure(names)
	got, changes := Document(original, nil)
	if diff := cmp.Diff(figure(want).Blocks, got.Blocks); diff != "" {
		t.Error(diff)
	}
	if f := original.Blocks[0].(doc.Figure); f.Diagram.Label != "李 1" || names[0] != "李 1" {
		t.Errorf("the original has changed: %+v", f)
	}
	if len(changes) != 5 || changes[0].NeedsShaping || !changes[2].NeedsShaping {
		t.Errorf("got %+v", changes)
	}
}
