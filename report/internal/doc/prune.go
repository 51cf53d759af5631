package doc

import "slices"

// WithoutEmptyHeadings drops each heading that has nothing under it.
func WithoutEmptyHeadings(blocks []Block) []Block {
	var kept []Block
	// next is the level of the heading that follows at once, 0 for the end of a part, or -1 if content follows.
	next := 0
	for _, block := range slices.Backward(blocks) {
		switch b := block.(type) {
		case Heading:
			if next >= 0 && next <= b.Level {
				continue
			}
			next = b.Level
		case Part, SignOff:
			next = 0
		default:
			next = -1
		}
		kept = append(kept, block)
	}
	slices.Reverse(kept)
	return kept
}

// WithoutRepeats drops each figure whose Key an earlier one has, or that of the figure on page one.
func WithoutRepeats(blocks []Block, onPageOne string) []Block {
	printed := map[string]bool{onPageOne: true}
	return slices.DeleteFunc(slices.Clone(blocks), func(block Block) bool {
		f, _ := block.(Figure)
		repeated := f.Key != "" && printed[f.Key]
		printed[f.Key] = true
		return repeated
	})
}
