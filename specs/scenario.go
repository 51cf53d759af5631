package specs

import (
	"fmt"

	"headframe/specs/internal/names"
)

// Scenario is a change to a system, to be set against the system as it is.
type Scenario struct {
	Name       string       `key:"name" need:"yes" doc:"Subject of its result."`
	Add        []FleetCount `key:"add" named:"yes" range:"[1,1000]" doc:"Machines to add to each fleet."`
	Crews      []FleetCount `key:"crews" named:"yes" range:"[1,1e6]" doc:"The crews that each fleet would have."`
	Scale      []Scale      `key:"scale" doc:"Factors on the rate of failures and on the length of repairs."`
	Structure  *Structure   `key:"structure" doc:"Takes the place of the step's."`
	Cost       float64      `key:"cost" range:"[0,1e15]" doc:"What it costs once."`
	YearlyCost float64      `key:"yearly_cost" range:"[0,1e15]" doc:"What it costs every year."`
	Origin     Origin
}

// FleetCount is a number of machines or crews, for the fleet with a name.
type FleetCount struct {
	Name  string
	Count int `value:"yes"`
}

// Scale changes the failures that match all of its machine, group and cause. An empty one of these matches any.
type Scale struct {
	Machine  string   `key:"machine" doc:"Only this machine."`
	Group    string   `key:"group" doc:"Only this group, or this given row."`
	Cause    string   `key:"cause" doc:"Only failures of this cause."`
	Failures *float64 `key:"failures" range:"[0,10]" doc:"Factor on the rate of failures."`
	Repairs  *float64 `key:"repairs" range:"[0,10]" doc:"Factor on the length of repairs."`
	Origin   Origin
}

// maxScenarios bounds the time of the simulation, which grows with their number.
const maxScenarios = 50

// checkScenarios finds the mistakes that need no data. The step matches the names to machines and causes.
func (c *checker) checkScenarios(step Step) {
	if !c.wellFormed {
		return
	}
	if len(step.Scenarios) > maxScenarios {
		c.add(step.Origin, "scenarios", fmt.Sprintf("there are more than %d scenarios", maxScenarios), "")
	}
	seen := map[string]bool{}
	for _, s := range step.Scenarios {
		name := names.Fold(s.Name)
		switch {
		case name == "" || name == "all":
			c.add(s.Origin, "name", fmt.Sprintf("a scenario cannot be named %q", s.Name), "say what it changes")
		case seen[name]:
			c.add(s.Origin, "name", fmt.Sprintf("two scenarios are named %q", s.Name), "")
		case len(s.Add)+len(s.Crews)+len(s.Scale) == 0 && s.Structure == nil:
			c.add(s.Origin, "", fmt.Sprintf("%q changes nothing", s.Name), "give it 'add', 'crews', 'scale' or 'structure'")
		}
		seen[name] = true
		if s.Structure != nil {
			c.checkStructure(step, *s.Structure)
		}
		for _, scale := range s.Scale {
			if scale.Failures == nil && scale.Repairs == nil {
				c.add(scale.Origin, "", "this scales nothing", "add a factor, such as 'failures: 0.5' or 'repairs: 0.8'")
			}
		}
	}
}
