package report

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
)

// fingerprintDigits are few enough that another build's last-digit rounding does not show.
const fingerprintDigits = 6

// Fingerprint identifies what the report tells its reader: the language, period
// and results. It ignores the program's version, the look of the pages, the
// recipients, and rows of a growing log that lie outside the period.
func (r *Report) Fingerprint() (string, error) {
	file, err := r.recorded()
	if err != nil {
		return "", err
	}
	sum := sha256.New()
	add := func(raw json.RawMessage) {
		values := flatten(raw)
		for _, path := range slices.Sorted(maps.Keys(values)) {
			fmt.Fprintln(sum, path, show(values[path], fingerprintDigits))
		}
	}
	fmt.Fprintln(sum, r.source.Results.Study.Language)
	for _, d := range r.head().Datasets {
		fmt.Fprintln(sum, d.From.Unix(), d.To.Unix())
	}
	for _, step := range file.Steps {
		for _, result := range step.Results {
			fmt.Fprintf(sum, "%q %q %q %q %t\n", step.ID, result.name(), result.Status, result.Verdict, result.Chosen)
			add(result.Values)
		}
	}
	add(file.Limits)
	add(file.Comparisons)
	return hex.EncodeToString(sum.Sum(nil)[:12]), nil
}
