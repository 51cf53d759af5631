package analysis

func runWearTrend(j *job) []Result {
	if j.spec.Standard {
		return nil
	}
	return []Result{Result{Subject: All}.failed("this step is not built yet")}
}
