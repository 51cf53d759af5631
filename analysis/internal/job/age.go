package job

import "headframe/specs/dataset"

// StartsNew reports whether a machine of an event log has been watched since it was new.
func StartsNew(m *dataset.Machine) bool {
	return len(m.Cycles) > 0 && (m.Cycles[0].UpSeen == dataset.Complete || m.Cycles[0].UpSeen == dataset.Censored)
}
