package resultfile

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"headframe/analysis/result"
)

// fingerprintDigits are few enough that another build's last-digit rounding does not show.
const fingerprintDigits = 6

// Fingerprint hashes the language, the period and the figures of a file that was written from the results.
func Fingerprint(file *File, results *result.Results) string {
	sum := sha256.New()
	add := func(raw json.RawMessage) {
		values := flatten(raw)
		for _, path := range slices.Sorted(maps.Keys(values)) {
			fmt.Fprintln(sum, path, show(values[path], fingerprintDigits))
		}
	}
	fmt.Fprintln(sum, results.Study.Language)
	for _, d := range headOf(results, "").Datasets {
		fmt.Fprintln(sum, d.From.Unix(), d.To.Unix())
	}
	for _, step := range file.Steps {
		for _, r := range step.Results {
			fmt.Fprintf(sum, "%q %q %q %q %t\n", step.ID, r.name(), r.Status, r.Verdict, r.Chosen)
			add(r.Values)
		}
	}
	add(file.Limits)
	// A comparison with an audit of the same records, such as this one's own earlier run, tells nothing new.
	if slices.ContainsFunc(results.Comparisons, func(c result.Comparison) bool { return !c.Overlaps }) {
		add(file.Comparisons)
	}
	return hex.EncodeToString(sum.Sum(nil)[:12])
}
