package dataset

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"
)

// The documentation of an alias shows no fields, so its comment lists them.
func TestTheDocsListEveryField(t *testing.T) {
	source, err := os.ReadFile("types.go")
	if err != nil {
		t.Fatal(err)
	}
	text := strings.Join(strings.Fields(strings.ReplaceAll(string(source), "//", "")), " ")
	records := []any{
		Data{}, Machine{}, Cycle{}, Stop{}, Replacement{}, Age{}, Part{}, TimeUse{}, Intervention{}, Class{}, Rope{},
		Inspection{}, Account{}, File{}, Column{}, Value{}, BadRow{}, Oddity{}, Outcome{}, Classified{}, Guessed{}, Question{},
	}
	for _, record := range records {
		var fields []string
		for field := range reflect.TypeOf(record).Fields() {
			if field.IsExported() {
				fields = append(fields, field.Name)
			}
		}
		want := fmt.Sprintf(`Its fields, which "go doc %T" explains: %s.`, record, strings.Join(fields, ", "))
		if !strings.Contains(text, want) {
			t.Errorf("types.go should say: %s", want)
		}
	}
}
