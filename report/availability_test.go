package report

import (
	"strings"
	"testing"
)

func TestAvailabilityIsSetAgainstAClaimAndAnotherMachine(t *testing.T) {
	wantProse(t, writeFiles(t, "study.yaml", `version: 1
analyses:
  - type: availability
    claimed: 0.9
    against: Samson
    given:
      - {name: Grot, cycles: 10, mean_up: 455.3, mean_down: 101}
      - {name: Samson, cycles: 20, mean_up: 1613.7, mean_down: 79.9}
      - {name: Worn, cycles: 30, mean_up: 100, mean_down: 50}
`), "# Against the claimed 90.0%\nLower by more than chance: Worn. Higher by more than chance: Samson. "+
		"The record shows no difference for Grot, which does not prove that there is none.",
		"# Against Samson (95.3%)\nLower by more than chance: Worn and Grot.", "Clearly less available 1 of 3 Against the claimed 90.0%")
}

func TestAMachineWithNoFigureIsNothingToTestAgainst(t *testing.T) {
	results := resultsOf(t, writeFiles(t,
		"study.yaml", "version: 1\ndatasets: {log: {kind: durations, file: log.csv}}\nanalyses: [{type: availability, against: B}]\n",
		"log.csv", "machine,up,down,censored\nA,8,1,\nA,12,2,\nA,7,1.5,\nB,50,,1\n"))
	var file strings.Builder
	if err := reportOf(t, results).WriteJSON(&file); err != nil || !strings.Contains(file.String(), "No comparison with B is possible") {
		t.Errorf("%v in %s", err, &file)
	}
	wantSoundReport(t, results)
}

func TestAClaimRefutedOnFewFailuresIsDoubted(t *testing.T) {
	wantProse(t, writeFiles(t,
		"study.yaml", "version: 1\ndatasets: {log: {kind: durations, file: log.csv}}\nanalyses: [{type: availability, claimed: 0.99}]\n",
		"log.csv", "machine,up,down\nA,8,1\nA,12,2\nA,7,1.5\n"), "Lower by more than chance: A. That rests on too few failures to rely on for A.")
}
