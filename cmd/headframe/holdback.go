package main

// holdBack says whether a written report must not be mailed, and why.
func (r *runner) holdBack(_ string, w *written) (bool, error) {
	for _, d := range w.study.Datasets {
		if len(d.Unconfirmed) > 0 {
			return true, d.Origin.Problem("unconfirmed", "the report was not sent: it is a draft",
				"check the keys that are listed, then delete 'unconfirmed'")
		}
	}
	return false, nil
}
