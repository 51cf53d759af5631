package atomicfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func pair(content string) []File {
	return []File{Bytes("a.pdf", []byte(content)), Bytes("a.json", []byte(content))}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func folderWithOldPair(t *testing.T) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "out")
	must(t, Replace(t.Context(), dir, pair("old")...))
	return dir
}

func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	entries, err := os.ReadDir(dir)
	must(t, err)
	found := map[string]string{}
	for _, entry := range entries {
		if !entry.IsDir() {
			content, err := os.ReadFile(filepath.Join(dir, entry.Name()))
			must(t, err)
			found[entry.Name()] = string(content)
		}
	}
	return found
}

func wantOnlyPair(t *testing.T, dir, content string) {
	t.Helper()
	if diff := cmp.Diff(map[string]string{"a.pdf": content, "a.json": content}, contents(t, dir)); diff != "" {
		t.Errorf("folder differs (-want +got):\n%s", diff)
	}
}

func TestReplaceKeepsPermissionsAndLeavesNoDrafts(t *testing.T) {
	dir := folderWithOldPair(t)
	pdf := filepath.Join(dir, "a.pdf")
	must(t, os.Chmod(pdf, 0o600))
	must(t, Replace(t.Context(), dir, pair("new")...))
	wantOnlyPair(t, dir, "new")
	info, err := os.Stat(pdf)
	must(t, err)
	if runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
		t.Errorf("mode is %v, want 0600", info.Mode())
	}
}

func TestFullDiskKeepsTheOldFiles(t *testing.T) {
	dir := folderWithOldPair(t)
	err := Replace(t.Context(), dir, pair("new")[0], File{"a.json", func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<17))
		return &fs.PathError{Op: "write", Path: "draft", Err: syscall.ENOSPC}
	}})
	if !errors.Is(err, syscall.ENOSPC) || !strings.Contains(err.Error(), "a.json") {
		t.Errorf("got %v, want a full disk that names a.json", err)
	}
	wantOnlyPair(t, dir, "old")
}

func TestInterruptKeepsTheOldFiles(t *testing.T) {
	dir := folderWithOldPair(t)
	ctx, cancel := context.WithCancel(t.Context())
	err := Replace(ctx, dir, pair("new")[0], File{"a.json", func(io.Writer) error { cancel(); return nil }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want cancellation", err)
	}
	wantOnlyPair(t, dir, "old")
}

func TestFolderInTheWayKeepsTheOldFiles(t *testing.T) {
	dir := folderWithOldPair(t)
	must(t, os.Mkdir(filepath.Join(dir, "a.xlsx"), 0o777))
	if err := Replace(t.Context(), dir, append(pair("new"), Bytes("a.xlsx", nil))...); err == nil {
		t.Error("a folder was replaced")
	}
	wantOnlyPair(t, dir, "old")
}

func TestFailedRenameUndoesTheOthers(t *testing.T) {
	dir := folderWithOldPair(t)
	var drafts []*draft
	for _, name := range []string{"a.pdf", "a.xlsx", "a.json"} {
		d, err := newDraft(filepath.Join(dir, name))
		must(t, err)
		drafts = append(drafts, d)
	}
	drafts[2].target = filepath.Join(dir, "gone", "a.json")
	if err := publish(drafts, true); err == nil {
		t.Error("a file was published in a missing folder")
	}
	for _, d := range drafts {
		d.discard()
	}
	wantOnlyPair(t, dir, "old")
}

func TestCreateNeverOverwrites(t *testing.T) {
	dir := folderWithOldPair(t)
	if err := Create(t.Context(), dir, Bytes("b.pdf", nil), Bytes("a.json", nil)); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v, want fs.ErrExist", err)
	}
	wantOnlyPair(t, dir, "old")
}

func TestRunsAtOnceLeaveAMatchingPair(t *testing.T) {
	dir := t.TempDir()
	for range 5 {
		var runs sync.WaitGroup
		for i := range 6 {
			runs.Go(func() {
				if err := Replace(t.Context(), dir, pair(fmt.Sprint(i))...); err != nil {
					t.Error(err)
				}
			})
		}
		runs.Wait()
		wantOnlyPair(t, dir, contents(t, dir)["a.pdf"])
	}
}

// What the folder holds in the middle of a write is what a kill would leave.
func TestUnfinishedFileHasNoName(t *testing.T) {
	dir := folderWithOldPair(t)
	probe, supported := openUnnamed(dir)
	if !supported {
		t.Skip("this disk has no unnamed files")
	}
	must(t, probe.Close())
	d, err := newDraft(filepath.Join(dir, "a.pdf"))
	must(t, err)
	defer d.discard()
	must(t, d.fill(t.Context(), pair("half")[0].Write))
	wantOnlyPair(t, dir, "old")
}

func TestOnlyAbandonedDraftsAreSwept(t *testing.T) {
	dir := folderWithOldPair(t)
	live, dead := filepath.Join(dir, draftPrefix+"live"), filepath.Join(dir, draftPrefix+"dead")
	must(t, os.WriteFile(live, nil, 0o666))
	must(t, os.WriteFile(dead, nil, 0o666))
	must(t, os.Chtimes(dead, time.Time{}, time.Now().Add(-2*abandoned)))
	must(t, Replace(t.Context(), dir, pair("new")...))
	must(t, os.Remove(live))
	wantOnlyPair(t, dir, "new")
}

func TestNothingIsWrittenWhileTheLockIsDenied(t *testing.T) {
	dir := folderWithOldPair(t)
	unlock, err := lockFolder(t.Context(), dir, 0)
	must(t, err)
	if _, err := lockFolder(t.Context(), dir, time.Millisecond); err == nil {
		t.Error("the wait ended without the lock, and without an error")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	if err := Replace(ctx, dir, pair("new")...); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v, want the end of the wait", err)
	}
	unlock()
	wantOnlyPair(t, dir, "old")
}
