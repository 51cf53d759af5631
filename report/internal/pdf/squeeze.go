package pdf

import "headframe/report/internal/doc"

// squeeze is what a document gives up to keep to its number of pages.
type squeeze struct {
	// rows, if above 0, bounds every table.
	rows int
	// small sets paragraphs in the size of small print.
	small bool
}

// fewestRows is as short as a table is cut.
const fewestRows = 3

// layOut gives up as little as brings a document to its MostPages or, if
// nothing does, to the fewest pages that it can have.
func layOut(d doc.Document) (*layout, error) {
	whole, err := layOutWith(d, squeeze{})
	if err != nil || d.MostPages <= 0 || len(whole.pages) <= d.MostPages {
		return whole, err
	}
	best := whole
	for _, small := range []bool{false, true} {
		l, err := layOutWith(d, squeeze{fewestRows, small})
		if err != nil {
			return nil, err
		}
		if len(l.pages) < len(best.pages) && len(best.pages) > d.MostPages {
			best = l
		}
	}
	if best == whole {
		return whole, nil
	}
	return giveRowsBack(d, best, whole.longestTable)
}

// giveRowsBack finds by bisection the longest tables, up to so many rows, that keep a squeezed layout to its length.
func giveRowsBack(d doc.Document, best *layout, most int) (*layout, error) {
	pages := max(d.MostPages, len(best.pages))
	for best.squeeze.rows < most {
		rows := (best.squeeze.rows + most + 1) / 2
		l, err := layOutWith(d, squeeze{rows, best.squeeze.small})
		switch {
		case err != nil:
			return nil, err
		case len(l.pages) <= pages:
			best = l
		default:
			most = rows - 1
		}
	}
	return best, nil
}
