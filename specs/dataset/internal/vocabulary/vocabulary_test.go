package vocabulary

import (
	"slices"
	"strings"
	"testing"

	"headframe/specs"
	"headframe/specs/internal/names"
)

// A term with a capital, an accent or a mistyped key would never match, and nothing else would show it.
func TestEveryTermCanMatch(t *testing.T) {
	for file, own := range lists {
		for key, list := range own {
			if lists["en.yaml"][key] == "" {
				t.Errorf("%s: unknown key %q", file, key)
			}
			for term := range strings.SplitSeq(list, ", ") {
				bare := strings.NewReplacer("^", "", "$", "", "*", "").Replace(term)
				if !load(key).IsAllOf(bare) || (file != "systems.yaml" && !slices.Equal(names.Tokens(bare), strings.Fields(bare))) {
					t.Errorf("%s: %s: %q does not match itself", file, key, term)
				}
			}
		}
	}
}

func TestHeaderUnit(t *testing.T) {
	for unit, headers := range map[specs.Unit][]string{
		"min": {"Downtime minutes", "duration_min", "Czas w minutach", "T [min]", "Length (mm:ss)", "Minutes per day", "Durasi (menit)"},
		"h":   {"tbf_hours", "Repair hour(s)", "Dauer in Stunden", "Hours of downtime"},
		"d":   {"Days down", "Life (d)"},
		"":    {"Duration", "Jam time", "Min repair", "Second shift", "Operator's time", "Time (hh:mm:ss)", "Age (m)", "Over 24 h", "Downtime per day"},
	} {
		for _, header := range headers {
			if got := HeaderUnit(header); got != unit {
				t.Errorf("%q: got %q, want %q", header, got, unit)
			}
		}
	}
}
