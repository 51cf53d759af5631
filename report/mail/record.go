package mail

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// state is how far a report got towards one person.
type state string

const (
	// offered stands until the server answers. If it is the last word, nobody knows whether the mail arrived.
	offered  state = "offered"
	accepted state = "accepted"
	refused  state = "refused"
)

// record is a log with a line per event: time, fingerprint, state and address,
// separated by tabs. It is locked while open, so two runs at once take turns.
type record struct {
	file        *lockedfile.File
	fingerprint string
	// states holds what earlier runs did with this report, by mailbox.
	states map[string]state
	// end is where the last whole line ends. A full disk may have left part of another.
	end int64
	// lost is the failure to note an answer of the server.
	lost error
}

func openRecord(ctx context.Context, path, fingerprint string) (*record, error) {
	file, err := lock(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("cannot open the record of sent mail: %w", err)
	}
	content, err := io.ReadAll(file)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("cannot read the record of sent mail: %w", err), file.Close())
	}
	content = content[:bytes.LastIndexByte(content, '\n')+1]
	r := &record{file: file, fingerprint: fingerprint, states: map[string]state{}, end: int64(len(content))}
	for line := range strings.Lines(string(content)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		// A failed --resend does not undo the copy that did arrive.
		if len(fields) == 4 && fields[1] == fingerprint && r.states[mailbox(fields[3])] != accepted {
			r.states[mailbox(fields[3])] = state(fields[2])
		}
	}
	return r, nil
}

// lock waits for the file until ctx ends.
func lock(ctx context.Context, path string) (*lockedfile.File, error) {
	type opening struct {
		file *lockedfile.File
		err  error
	}
	opened := make(chan opening)
	go func() {
		file, err := lockedfile.Edit(path)
		select {
		case opened <- opening{file, err}:
		case <-ctx.Done():
			if err == nil {
				_ = file.Close()
			}
		}
	}()
	select {
	case o := <-opened:
		return o.file, o.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (r *record) add(reached state, recipients []recipient) error {
	var lines []byte
	now := time.Now().UTC().Format(time.RFC3339)
	for _, to := range recipients {
		lines = fmt.Appendf(lines, "%s\t%s\t%s\t%s\n", now, r.fingerprint, reached, mailbox(to.address.Address))
	}
	if err := writeTail(r.file.File, r.end, lines); err != nil {
		_ = r.file.Truncate(r.end)
		return fmt.Errorf("cannot keep the record of sent mail: %w", err)
	}
	r.end += int64(len(lines))
	return nil
}

func writeTail(file *os.File, at int64, tail []byte) error {
	if err := file.Truncate(at); err != nil {
		return err
	}
	if _, err := file.WriteAt(tail, at); err != nil {
		return err
	}
	return file.Sync()
}

// conclude notes the server's answer. A failure to do so cannot change that answer, so it waits for close.
func (r *record) conclude(answer state, recipients []recipient) {
	r.lost = errors.Join(r.lost, r.add(answer, recipients))
}

func (r *record) close() error {
	return errors.Join(r.lost, r.file.Close())
}
