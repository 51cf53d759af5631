package table

import (
	"context"
	"io"

	"headframe/specs/dataset/internal/cell"
)

const (
	batchCells = 8 << 10
	batchBytes = 1 << 20
	// One batch is being filled, one visited, and the others wait between.
	batches = 4
)

// batch is some consecutive rows, with their cells in one slice.
type batch struct {
	rows  []Row
	cells []cell.Cell
	marks []int32
	bytes int
}

func (b *batch) add(row *Row) (full bool) {
	from := len(b.cells)
	b.cells = append(b.cells, row.Cells...)
	kept := *row
	kept.Cells = b.cells[from:len(b.cells):len(b.cells)]
	if row.Marks != nil {
		b.marks = append(b.marks, row.Marks...)
		kept.Marks = b.marks[len(b.marks)-len(row.Marks):]
	}
	b.rows = append(b.rows, kept)
	for i := range row.Cells {
		b.bytes += len(row.Cells[i].Text)
	}
	return len(b.cells)+len(b.rows) >= batchCells || b.bytes >= batchBytes
}

// ahead gives the same rows and errors in the same order, but splits the next rows on another core meanwhile.
func (source rowSource) ahead(ctx context.Context, file *io.SectionReader, visit func(*Row) error) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	free := make(chan *batch, batches)
	full := make(chan *batch, batches)
	for range batches {
		free <- &batch{}
	}
	var readErr, visitErr error
	go func() {
		defer close(full)
		b := <-free
		readErr = source(ctx, file, func(row *Row) error {
			if !b.add(row) {
				return nil
			}
			full <- b
			b = <-free
			return ctx.Err()
		})
		full <- b
	}()
	// The batches are drained even after an error, so that the reader ends before the file is closed.
	for b := range full {
		for i := 0; i < len(b.rows) && visitErr == nil; i++ {
			visitErr = visit(&b.rows[i])
			if visitErr != nil {
				stop()
			}
		}
		b.rows = b.rows[:0]
		b.cells = b.cells[:0]
		b.marks = b.marks[:0]
		b.bytes = 0
		free <- b
	}
	if visitErr != nil {
		return visitErr
	}
	return readErr
}
