// Package atomicfile writes sets of files that appear whole and together, or not at all.
//
// Each file is first written as a draft and flushed to the disk. Only when
// every draft is complete are they renamed, under a lock on the folder, and a
// rename that fails undoes those before it.
package atomicfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/rogpeppe/go-internal/robustio"
	"golang.org/x/sync/errgroup"
)

// File is a name within a folder, and the function that writes its content.
type File struct {
	Name  string
	Write func(io.Writer) error
}

// Bytes is a file whose content is already at hand.
func Bytes(name string, content []byte) File {
	return File{name, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}}
}

// Replace writes the files side by side into dir, in place of any of the same names.
func Replace(ctx context.Context, dir string, files ...File) error {
	return write(ctx, dir, files, true)
}

// Create is like Replace, but fails with fs.ErrExist if any name is taken.
func Create(ctx context.Context, dir string, files ...File) error {
	return write(ctx, dir, files, false)
}

func write(ctx context.Context, dir string, files []File, replace bool) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return cannotWrite(dir, err)
	}
	if err := sweep(ctx, dir); err != nil {
		return cannotWrite(dir, err)
	}

	drafts := make([]*draft, len(files))
	for i, file := range files {
		target := filepath.Join(dir, file.Name)
		d, err := newDraft(target)
		if err != nil {
			return cannotWrite(target, err)
		}
		defer d.discard()
		drafts[i] = d
	}
	group, filling := errgroup.WithContext(ctx)
	for i, d := range drafts {
		group.Go(func() error { return cannotWrite(d.target, d.fill(filling, files[i].Write)) })
	}
	if err := group.Wait(); err != nil {
		return err
	}

	unlock, err := lockFolder(ctx, dir, patience)
	if err != nil {
		return cannotWrite(dir, err)
	}
	defer unlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	return publish(drafts, replace)
}

func publish(drafts []*draft, replace bool) error {
	for _, d := range drafts {
		if err := d.prepare(replace); err != nil {
			return cannotWrite(d.target, err)
		}
	}
	for i, d := range drafts {
		// On Windows this tries again for two seconds, since a virus scanner holds a new file open.
		if err := robustio.Rename(d.path, d.target); err != nil {
			for _, done := range drafts[:i] {
				done.undo()
			}
			return cannotWrite(d.target, err)
		}
	}
	return nil
}

// cannotWrite words a failure by the file that the user asked for, not by its draft.
func cannotWrite(target string, err error) error {
	if err == nil {
		return nil
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return fmt.Errorf("cannot write %s: %w", target, err)
}
