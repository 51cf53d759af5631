package report

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"headframe/internal/resultfile"
)

func TestFingerprintFollowsTheResultsAlone(t *testing.T) {
	path := writeFiles(t,
		"a.yaml", "version: 1\ndatasets: {log: {kind: durations, file: log.csv}}\nanalyses: [{type: summary}]",
		"log.csv", "up,down\n10,1\n25,2\n7,1\n")
	fingerprint := func(version string, settings ...string) string {
		r, err := New(resultsOf(t, path, settings...), version)
		if err != nil {
			t.Fatal(err)
		}
		found, err := r.Fingerprint()
		if err != nil {
			t.Fatal(err)
		}
		return found
	}
	first := fingerprint("1.0")
	if fingerprint("1.1", "title=Other", "template=brief", "mail.to=new@mine.example") != first {
		t.Error("the same results count as a new report")
	}
	for _, setting := range []string{"language=pl", "datasets.log.unit=d", "limits=[{max_failures: 1}]"} {
		if fingerprint("1.0", setting) == first {
			t.Errorf("%s does not make a new report", setting)
		}
	}
}

func TestResultsFile(t *testing.T) {
	var out bytes.Buffer
	if err := reportOf(t, resultsOf(t, "../examples/coal-explosions.yaml", "seed=2")).WriteJSON(&out); err != nil {
		t.Fatal(err)
	}
	var file struct {
		resultfile.Head
		Steps []struct {
			ID      string
			Results []struct {
				Status   string
				Values   json.RawMessage
				Warnings []string
			}
		}
	}
	if err := json.Unmarshal(out.Bytes(), &file); err != nil {
		t.Fatal(err)
	}
	if in := file.Inputs[0]; file.Version != 1 || in.File != "data/coal-explosions.csv" || in.RowsRead != 191 ||
		len(in.SHA256) != 64 ||
		file.Overrides.Set[0] != "seed=2" {
		t.Errorf("got %+v", file.Head)
	}
	for _, step := range file.Steps {
		if r := step.Results[0]; step.ID == "renewal" {
			if r.Status != "withheld" || string(r.Values) != "{}" || !strings.Contains(r.Warnings[0], "trend") {
				t.Errorf("the forecast of a falling rate is %+v", r)
			}
			return
		}
	}
	t.Error("no renewal step")
}
