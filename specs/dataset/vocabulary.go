package dataset

func (r *reading) noteUnusedColumns() {}
