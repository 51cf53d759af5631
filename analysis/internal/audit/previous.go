package audit

import (
	"fmt"

	"headframe/internal/resultfile"
	"headframe/specs"
)

// ReadLastAudit gives nil where the study names no earlier results, or they do not exist yet.
func ReadLastAudit(study *specs.Study) (*resultfile.File, specs.Problems) {
	file := study.Files.Previous
	if file.Content == nil {
		return nil, nil
	}
	last, err := resultfile.Read(file.Content)
	if err != nil {
		message := fmt.Sprintf("cannot use %s: %v", file.Path, err)
		return nil, specs.Problems{study.Origin.Problem("previous", message, "name the .json file that an earlier run wrote")}
	}
	return last, nil
}
