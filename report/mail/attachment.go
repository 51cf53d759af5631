package mail

import (
	"fmt"
	"regexp"
	"strings"

	gomail "github.com/wneessen/go-mail"
)

// asPDF sets an attachment's headers. go-mail would write a name in the
// encoded words of RFC 2047, which that RFC forbids in a parameter.
func asPDF(file *gomail.File) {
	name := strings.NewReplacer("/", "_", `\`, "_").Replace(oneLine(file.Name))
	file.Header.Set("Content-Type", "application/pdf"+parameter("name", name))
	file.Header.Set("Content-Disposition", "attachment"+parameter("filename", name))
}

var (
	plainName = regexp.MustCompile(`^[\w .,()+-]{0,255}$`)
	plainRune = regexp.MustCompile(`^[\w.+-]$`)
)

// parameter writes a header's parameter. A value that is not plain ASCII is encoded
// by RFC 2231, and a long one is then cut into numbered lines between characters.
func parameter(key, value string) string {
	if plainName.MatchString(value) {
		return fmt.Sprintf(`; %s="%s"`, key, value)
	}
	const longestPiece = 60
	pieces := []string{"utf-8''"}
	for _, r := range value {
		encoded := string(r)
		if !plainRune.MatchString(encoded) {
			encoded = strings.ReplaceAll(fmt.Sprintf(" % X", encoded), " ", "%")
		}
		if last := &pieces[len(pieces)-1]; len(*last)+len(encoded) <= longestPiece {
			*last += encoded
		} else {
			pieces = append(pieces, encoded)
		}
	}
	if len(pieces) == 1 {
		return fmt.Sprintf(";\r\n %s*=%s", key, pieces[0])
	}
	var lines strings.Builder
	for i, piece := range pieces {
		fmt.Fprintf(&lines, ";\r\n %s*%d*=%s", key, i, piece)
	}
	return lines.String()
}
