package report

import (
	"fmt"
	"strings"
	"testing"

	"headframe/report/internal/doc"
)

// systemText gives the words of a study's system section and of page one, with those of tables and figures.
func systemText(t *testing.T, keys, log string) string {
	t.Helper()
	study := "version: 1\nanalyses:\n- {type: system, " + keys + "}\n"
	if log != "" {
		study += "datasets: {log: {kind: events, file: log.csv, decimal: point, period: {from: 0, to: 2000}}}\n"
	}
	results := resultsOf(t, writeFiles(t, "study.yaml", study, "log.csv", "machine,group,start,end,cause\n"+log))
	r := reportOf(t, results)
	text := prose(r)
	for _, s := range r.sections {
		for _, block := range s.Blocks {
			if f, is := block.(doc.Figure); is && f.Diagram != nil {
				text += fmt.Sprintln(*f.Diagram)
			}
			text += fmt.Sprintln(block)
		}
	}
	wantSoundReport(t, results)
	return strings.ReplaceAll(text, "\u00a0", " ")
}

func TestWhatIfsInWords(t *testing.T) {
	// Without its failures the pump gains a tenth of the time, which is worth 10 an hour or 7,305 a month.
	const pump = "given: [{name: Pump, mean_up: 9, mean_down: 1}], throughput: 50, price: 2, next_time: 100, "
	const logged = "throughput: 50, price: 2, "
	cure := func(name, costs string) string { return "{name: " + name + ", scale: [{failures: 0}], " + costs + "}" }
	stops := func(machine string, first, length int, cause string) (rows string) {
		for at := first; at < 1900; at += 100 {
			rows += fmt.Sprintf("%s,Pump,%d,%d,%s\n", machine, at, at+length, cause)
		}
		return rows
	}
	var many []string
	for i := range 15 {
		many = append(many, fmt.Sprintf("{name: S%d, add: {Pump: 1}}", i))
	}
	for name, c := range map[string]struct {
		keys, log string
		want      []string
	}{
		"paybacks": {
			keys: pump + "scenarios: [" + cure("Cure", "cost: 73050") + ", {name: Half, scale: [{repairs: 0.5}], cost: 100}, {name: Same, crews: {Pump: 2}, cost: 1}]",
			want: []string{
				"“Cure” has the largest clear gain: ", ". It pays back in about 10 months. Of the investments, “Half” pays back soonest, within weeks.",
				"The gain from “Same” cannot be told from nothing.", "This gain cannot be told from nothing.", "Cannot be told from nothing",
				"What each change would gain in the next 100 h", "Range, if the given times are exact", "Payback (months)", "never", "<1",
			},
		},
		"years":   {keys: pump + "scenarios: [" + cure("Cure", "cost: 440000") + "]", want: []string{"It pays back in about 5 years."}},
		"never":   {keys: pump + "scenarios: [" + cure("Cure", "yearly_cost: 99000") + "]", want: []string{"That does not cover its cost."}},
		"covers":  {keys: pump + "scenarios: [" + cure("Cure", "yearly_cost: 9000") + "]", want: []string{"That covers its yearly cost.", "at once"}},
		"no gain": {keys: pump + "scenarios: [{name: Same, crews: {Pump: 2}}]", want: []string{"None of the changes tried has a clear gain."}},
		"many":    {keys: pump + "scenarios: [" + strings.Join(many, ", ") + "]", want: []string{"the best 14 of 15"}},
		"a thin log": {
			keys: logged + "scenarios: [" + cure("Cure", "yearly_cost: 70000") + "]", log: stops("A", 10, 10, ""),
			want: []string{"That may not cover its cost.", "at once – never", "90% range"},
		},
		"a rare cause": {
			keys: logged + "scenarios: [{name: Cure, scale: [{cause: Rare, failures: 0}]}]", log: stops("A", 10, 10, "") + "A,Pump,50,60,Rare\nA,Pump,150,160,Rare\n",
			want: []string{"Treat this with caution; the notes to the table say why.", "Rests on 2 failures"},
		},
		"fleets": {
			keys: "given: [{name: Truck, count: 4, cycles: 50, mean_up: 9, mean_down: 1}, {name: Mill, mean_up: 99, mean_down: 1}], " +
				"throughput: 50, stops_together: true, structure: {series: [Truck, {bunker: 70}, Mill]}",
			want: []string{
				"The system is expected to deliver", "stoppages will cost it about", "The fleet “Truck” costs the most", "improve the fleet “Truck” first",
				"a simulation of the fleets and bunkers", "starved or blocked", "The range is for the long-run average.",
				"Share of full output", "or one whole fleet, never failed", "Bunker 70 t", "4 of 4 · 90.0%",
			},
		},
		"power cuts": {
			keys: "id: Pumps, title: Drainage, structure: {fleet: Pump, need: 1, crews: 1}", log: stops("A", 10, 10, "") + stops("B", 10, 10, ""),
			want: []string{
				"The system “Pumps” is expected to deliver", "The log itself, replayed through the same system, gives 90.5%.",
				"in the simulation too. The log has 19.", "0% of the logged repair time is taken to be waiting",
			},
		},
		"stops that overlap": {
			keys: "structure: {fleet: Pump, need: 1, crews: 1}, scenarios: [{name: Crew, crews: {Pump: 2}}]", log: stops("A", 10, 10, "") + stops("B", 11, 8, ""),
			want: []string{"The two losses differ by over a tenth", "loses 7.6% of the output, and the simulation less", "50% of the repairs ended before"},
		},
		"stops that never do": {
			keys: "structure: {fleet: Pump, need: 1}, scenarios: [{name: Crew, crews: {Pump: 1}}]", log: stops("A", 10, 10, "") + stops("B", 60, 10, ""),
			want: []string{"The gains may be overstated.", "does not give today's crews"},
		},
		"endless repairs": {
			keys: "given: [{name: A, count: 2, mean_up: 10, mean_down: 1e9}]",
			want: []string{"outlast what can be simulated"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text := systemText(t, c.keys, c.log)
			for _, want := range c.want {
				if !strings.Contains(text, want) {
					t.Errorf("the report lacks %q", want)
				}
			}
		})
	}
}
