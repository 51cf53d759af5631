package atomicfile

import (
	"path/filepath"

	"golang.org/x/sys/windows"
)

// tryLock opens a file that cannot be shared, and that goes when it is closed. While
// it is going, Windows denies access to it, so a denial too is worth another try.
func tryLock(dir string) (unlock func(), err error) {
	name, err := windows.UTF16PtrFromString(filepath.Join(dir, ".headframe-lock"))
	if err != nil {
		return nil, err
	}
	handle, err := windows.CreateFile(name, windows.GENERIC_WRITE, 0, nil,
		windows.OPEN_ALWAYS, windows.FILE_FLAG_DELETE_ON_CLOSE, 0)
	if err != nil {
		return nil, err
	}
	return func() { _ = windows.CloseHandle(handle) }, nil
}
