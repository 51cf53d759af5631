package atomicfile

import "time"

// patience bounds the wait for a lock that other runs hold for a few renames only.
const patience = 5 * time.Second

// lockFolder keeps two runs from interleaving their renames. The lock ends with
// the process. Where it cannot be had, as on some network disks, the run goes
// on without it: each file is still whole.
func lockFolder(dir string) (unlock func()) {
	for start := time.Now(); time.Since(start) < patience; time.Sleep(5 * time.Millisecond) {
		unlock, busy := tryLock(dir)
		if !busy {
			return unlock
		}
	}
	return func() {}
}
