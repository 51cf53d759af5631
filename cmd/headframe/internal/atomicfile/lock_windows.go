package atomicfile

import (
	"errors"
	"path/filepath"

	"golang.org/x/sys/windows"
)

// tryLock opens a file that cannot be shared, and that goes when it is closed.
func tryLock(dir string) (unlock func(), busy bool) {
	name, err := windows.UTF16PtrFromString(filepath.Join(dir, ".headframe-lock"))
	if err != nil {
		return func() {}, false
	}
	handle, err := windows.CreateFile(name, windows.GENERIC_WRITE, 0, nil,
		windows.OPEN_ALWAYS, windows.FILE_FLAG_DELETE_ON_CLOSE, 0)
	if err != nil {
		return func() {}, errors.Is(err, windows.ERROR_SHARING_VIOLATION)
	}
	return func() { _ = windows.CloseHandle(handle) }, false
}
