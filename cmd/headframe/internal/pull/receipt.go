package pull

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// receipt says what pull wrote into a file. It has no date, so the same rows give the same bytes.
type receipt struct {
	// Versions has the newest content, and the one that it replaced.
	Versions []version `json:"pulled"`
}

type version struct {
	SHA256 string `json:"sha256"`
	Rows   int    `json:"rows"`
	Span
}

// receiptPath is hidden, so that no dataset's glob takes the receipt for records.
func receiptPath(file string) string {
	return filepath.Join(filepath.Dir(file), "."+filepath.Base(file)+".pulled")
}

func (r receipt) write(w io.Writer) error { return json.NewEncoder(w).Encode(r) }

// readReceipt gives an empty receipt where there is none.
func readReceipt(file string) (r receipt, err error) {
	path := receiptPath(file)
	if found, err := plainFile(path); !found {
		return r, err
	}
	content, err := os.ReadFile(path)
	if err == nil && (json.Unmarshal(content, &r) != nil || len(r.Versions) == 0) {
		err = notOurs(path)
	}
	return r, err
}

// lastVersion says what pull last wrote into a file, or nil if there is no file.
// It fails if the file is anything else.
func lastVersion(file string) (*version, error) {
	r, err := readReceipt(file)
	if err != nil {
		return nil, err
	}
	if found, err := plainFile(file); !found {
		return nil, err
	}
	if len(r.Versions) == 0 {
		return nil, notOurs(file)
	}
	f, err := os.Open(file)
	if err != nil {
		return nil, err
	}
	sum := newDigest()
	_, err = io.Copy(sum, f)
	if err := errors.Join(err, f.Close()); err != nil {
		return nil, err
	}
	for _, v := range r.Versions {
		if v.SHA256 == sum.String() {
			return &v, nil
		}
	}
	return nil, fmt.Errorf("%s has changed since pull wrote it, and is not written over; move or delete it", file)
}

// plainFile reports whether path is a file, and fails for a link, a folder or a device.
func plainFile(path string) (bool, error) {
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return false, nil
	case err != nil:
		return false, err
	case !info.Mode().IsRegular():
		return false, notOurs(path)
	}
	return true, nil
}

func notOurs(path string) error {
	return fmt.Errorf("%s was not made by pull, and is not written over; move it, or name another file", path)
}

// digest hashes a file without its carriage returns, which git may add on Windows.
type digest struct{ sum hash.Hash }

func newDigest() digest { return digest{sha256.New()} }

func (d digest) Write(p []byte) (int, error) {
	for piece := range bytes.SplitSeq(p, []byte("\r")) {
		d.sum.Write(piece)
	}
	return len(p), nil
}

func (d digest) String() string { return hex.EncodeToString(d.sum.Sum(nil)) }
