package atomicfile

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/robustio"
)

const (
	draftPrefix = ".headframe-draft-"
	// abandoned is the age from which a draft can only be that of a killed run.
	abandoned = time.Hour
)

// draft is a file on its way to target.
type draft struct {
	target, path string
	file         *os.File
	// unnamed is set while the file is not yet at path, and so would vanish with the process.
	unnamed bool
	// replaces says that target exists, and backup is a second link to it, where the disk has links.
	replaces bool
	backup   string
}

func newDraft(target string) (*draft, error) {
	dir := filepath.Dir(target)
	d := &draft{target: target, path: filepath.Join(dir, draftPrefix+rand.Text())}
	if d.file, d.unnamed = openUnnamed(dir); d.unnamed {
		return d, nil
	}
	var err error
	d.file, err = os.OpenFile(d.path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	return d, err
}

func (d *draft) fill(ctx context.Context, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(cancellable{ctx, d.file}, 1<<16)
	if err := write(buffer); err != nil {
		return err
	}
	if err := buffer.Flush(); err != nil {
		return err
	}
	return d.file.Sync()
}

// prepare does all that may fail before the rename.
func (d *draft) prepare(replace bool) error {
	switch old, err := os.Lstat(d.target); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !replace:
		return fs.ErrExist
	case old.IsDir():
		return errors.New("a folder has that name")
	default:
		d.inherit(old)
	}
	if d.unnamed {
		if err := nameFile(d.file, d.path); err != nil {
			return err
		}
	}
	return d.file.Close()
}

// inherit keeps the old file's permissions, and the means to bring it back.
// Some disks have neither permissions nor links, which is no reason to stop.
func (d *draft) inherit(old fs.FileInfo) {
	d.replaces = true
	if old.Mode().IsRegular() {
		_ = d.file.Chmod(old.Mode().Perm())
	}
	if backup := d.path + "-old"; os.Link(d.target, backup) == nil {
		d.backup = backup
	}
}

// undo reverses the rename, as far as the disk allows.
func (d *draft) undo() {
	switch {
	case !d.replaces:
		_ = os.Remove(d.target)
	case d.backup != "":
		_ = robustio.Rename(d.backup, d.target)
	}
}

// discard removes whatever is left of the draft, published or not.
func (d *draft) discard() {
	_ = d.file.Close()
	_ = os.Remove(d.path)
	if d.backup != "" {
		_ = os.Remove(d.backup)
	}
}

// sweep removes the drafts that killed runs left behind.
func sweep(ctx context.Context, dir string) error {
	// A backup is as old as its original, and lives only under the lock.
	unlock, err := lockFolder(ctx, dir, patience)
	if err != nil {
		return err
	}
	defer unlock()
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), draftPrefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > abandoned {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
	return nil
}

// cancellable is a writer that stops when its context does.
type cancellable struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}
