package atomicfile

import (
	"context"
	"fmt"
	"time"
)

// patience bounds the wait for a lock that other runs hold for a few renames only.
const patience = 30 * time.Second

// lockFolder keeps two runs from interleaving their renames. The lock ends with the process.
func lockFolder(ctx context.Context, dir string, wait time.Duration) (unlock func(), err error) {
	for start := time.Now(); ctx.Err() == nil; time.Sleep(5 * time.Millisecond) {
		if unlock, err = tryLock(dir); err == nil {
			return unlock, nil
		}
		if time.Since(start) >= wait {
			return nil, fmt.Errorf("the folder cannot be locked: %w", err)
		}
	}
	return nil, ctx.Err()
}
