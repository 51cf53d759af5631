package repairs

import "headframe/specs/dataset"

// plannedAges gives a machine's up time at each of its planned stops.
func plannedAges(m *dataset.Machine) []float64 {
	if len(m.Stops) == 0 {
		return nil
	}
	edges := []float64{m.From}
	for _, stop := range m.Stops {
		if !stop.Standby {
			edges = append(edges, stop.End)
		}
	}
	ages, age := edges[:0], 0.0
	for _, use := range m.Use(edges) {
		age += use.Up
		ages = append(ages, age)
	}
	return ages
}
