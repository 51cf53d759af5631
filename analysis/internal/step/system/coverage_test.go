package system_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"headframe/analysis/internal/fixture"
	"headframe/analysis/result"
)

var whatIfLogs = flag.Int("what-ifs", 2, "logs for each row of TestGainBoundsHold")

// site is a kind of log, with the true gain of each of its scenarios.
type site struct {
	name, keys string
	hours      float64
	log        func(*rand.Rand) string
	scenarios  []string
	gains      []float64
}

func queueSite(hours float64) site {
	p := pit{machines: 8, need: 7, crews: 1, up: 50, repair: 4, hours: hours}
	base := repairQueue(8, 7, 1, 0.08)
	return site{
		name: "8 trucks, one crew", hours: hours, log: p.log,
		keys: `structure: {fleet: Truck, need: 7, crews: 1}, scenarios: [{name: Crew, crews: {Truck: 2}},
			{name: Spare, add: {Truck: 1}}, {name: Hoses, scale: [{cause: Hoses, failures: 0.5}]}]`,
		scenarios: []string{"Crew", "Spare", "Hoses"},
		gains:     []float64{repairQueue(8, 7, 2, 0.08) - base, repairQueue(9, 7, 1, 0.08) - base, repairQueue(8, 7, 1, 0.08*5/6) - base},
	}
}

// longTailed gives the rows of a machine with exponential up times, and lognormal repairs with the given sigma.
func longTailed(rng *rand.Rand, machine, group string, up, repair, sigma, hours float64) string {
	var rows strings.Builder
	fmt.Fprintf(&rows, "%s,%s,,\n", machine, group)
	for t := up * rng.ExpFloat64(); t < hours; t += up * rng.ExpFloat64() {
		length := repair * math.Exp(sigma*rng.NormFloat64()-sigma*sigma/2)
		fmt.Fprintf(&rows, "%s,%s,%.4f,%.4f\n", machine, group, t, t+length)
		t += length
	}
	return rows.String()
}

// bunkerSite takes its true gains from a long simulation of the true distributions.
func bunkerSite(t *testing.T, hours float64) site {
	s := site{
		name: "a bunker, long repairs", hours: hours, scenarios: []string{"Larger", "Face"},
		keys: `throughput: 1, structure: {series: [Face, {bunker: 4, fill: 1.2}, Shaft]}, scenarios: [
			{name: Larger, structure: {series: [Face, {bunker: 12, fill: 1.2}, Shaft]}}, {name: Face, scale: [{machine: Face, repairs: 0.7}]}]`,
		log: func(rng *rand.Rand) string {
			return "machine,group,start,end\n" + longTailed(rng, "Face", "Face", 25, 2, 1.2, hours) + longTailed(rng, "Shaft", "Shaft", 40, 2, 1.2, hours)
		},
	}
	down := fmt.Sprintf("down: {family: lognormal, mu: %g, sigma: 1.2}", math.Log(2)-1.2*1.2/2)
	given := fmt.Sprintf("given: [{name: Face, mean_up: 25, %s}, {name: Shaft, mean_up: 40, %s}], ", down, down)
	truth := fixture.Study{Text: "analyses:\n- {type: system, " + given + s.keys + "}"}.Last(t)
	for _, name := range s.scenarios {
		s.gains = append(s.gains, scenario(t, truth, name).Gain.Float())
	}
	return s
}

// unlikeSite has ten machines that differ in both their times. All are needed, so the output is their mean availability.
func unlikeSite(hours float64) site {
	up := func(i int) float64 { return 50 + 15*float64(i) }
	repair := func(i int) float64 { return 3 + float64(i%4) }
	s := site{
		name: "10 unlike machines", hours: hours, scenarios: []string{"Every", "Worst"}, gains: make([]float64, 2),
		keys: "structure: {fleet: Truck}, scenarios: [{name: Every, scale: [{repairs: 0.5}]}, {name: Worst, scale: [{machine: T0, failures: 0.5}]}]",
		log: func(rng *rand.Rand) string {
			rows := "machine,group,start,end\n"
			for i := range 10 {
				rows += longTailed(rng, fmt.Sprint("T", i), "Truck", up(i), repair(i), 1, hours)
			}
			return rows
		},
	}
	halved := func(i int) float64 { return (up(i)/(up(i)+repair(i)/2) - up(i)/(up(i)+repair(i))) / 10 }
	for i := range 10 {
		s.gains[0] += halved(i)
	}
	s.gains[1] = halved(0)
	return s
}

// try gives the number of ranges that held the true gain.
func (s site) try(t *testing.T, seed uint64) (held int) {
	below := make([]int, len(s.gains))
	above := make([]int, len(s.gains))
	ratio := make([]float64, len(s.gains))
	cautioned := 0
	for n := range *whatIfLogs {
		results := logStudy(s.log(rand.New(rand.NewPCG(seed, uint64(n)))), s.hours, s.keys).Last(t)
		if results[0].Status == result.Caution {
			cautioned++
		}
		for i, name := range s.scenarios {
			v := scenario(t, results, name)
			ratio[i] += v.Gain.Float() / s.gains[i] / float64(*whatIfLogs)
			switch {
			case s.gains[i] < v.GainLower.Float():
				below[i]++
			case s.gains[i] <= v.GainUpper.Float():
				held++
			default:
				above[i]++
			}
		}
	}
	t.Logf("%d logs, %d cautioned: the true gains of %v were below the range %v times, and above it %v; estimated over true, %.2f",
		*whatIfLogs, cautioned, s.scenarios, below, above, ratio)
	return held
}

func TestGainBoundsHold(t *testing.T) {
	var held, tried int
	for row, s := range []site{queueSite(400), queueSite(3000), bunkerSite(t, 500), bunkerSite(t, 4000), unlikeSite(1500)} {
		t.Run(fmt.Sprintf("%s, %g h", s.name, s.hours), func(t *testing.T) {
			held += s.try(t, uint64(100+row))
			tried += *whatIfLogs * len(s.gains)
		})
	}
	if 4*held < 3*tried {
		t.Errorf("the 90%% ranges held %d times in %d", held, tried)
	}
}
