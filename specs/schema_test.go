package specs

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"
)

// asJSON writes a study as an editor sees it, where a date is text.
func asJSON(node *yaml.Node) string {
	var parts []string
	switch {
	case node.Kind == yaml.MappingNode:
		for key, value := range entries(node) {
			parts = append(parts, `"`+key.Value+`":`+asJSON(value))
		}
		return "{" + strings.Join(parts, ",") + "}"
	case node.Kind == yaml.SequenceNode:
		for _, item := range node.Content {
			parts = append(parts, asJSON(item))
		}
		return "[" + strings.Join(parts, ",") + "]"
	case node.Tag == "!!int" || node.Tag == "!!float" || node.Tag == "!!bool":
		return node.Value
	}
	text, _ := json.Marshal(node.Value)
	return string(text)
}

func schemaValidator(t *testing.T) func(study []byte) error {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(Schema()))
	compiler := jsonschema.NewCompiler()
	if err == nil {
		err = compiler.AddResource("study.json", document)
	}
	if err != nil {
		t.Fatal(err)
	}
	compiled := compiler.MustCompile("study.json")
	return func(study []byte) error {
		root, _, err := parse("study.yaml", study)
		if err != nil {
			t.Fatal(err)
		}
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(asJSON(root)))
		if err != nil {
			t.Fatal(err)
		}
		return compiled.Validate(value)
	}
}

func TestSchemaAgreesWithTheValidator(t *testing.T) {
	validate := schemaValidator(t)
	examples, _ := filepath.Glob("../examples/*.yaml")
	if len(examples) == 0 {
		t.Fatal("no examples")
	}
	for _, path := range examples {
		content, err := os.ReadFile(path)
		if err == nil {
			err = validate(content)
		}
		if err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	for _, mistake := range []string{
		"alpha: 5", "titel: x", "analyses: [{type: sumary}]", "analyses: [{type: fit, holdout: 3}]", "analyses: [{type: fit, methods: [runs]}]",
		"analyses: [{type: renewal, given: [{name: a, between: {family: gamma, shape: 1}}]}]", "analyses: [{type: system, structure: {serial: [A]}}]",
	} {
		if _, err := loadText(t, withLog+mistake, Overrides{}); err == nil || validate([]byte(withLog+mistake)) == nil {
			t.Errorf("%s is not refused by both", mistake)
		}
	}
}

func TestEveryKeyIsInTheManual(t *testing.T) {
	pages, err := filepath.Glob("../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	var manual []byte
	for _, page := range pages {
		content, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		manual = append(manual, content...)
	}
	for _, typ := range []reflect.Type{
		reflect.TypeFor[Study](), reflect.TypeFor[Dataset](), reflect.TypeFor[Columns](), reflect.TypeFor[Step](),
		reflect.TypeFor[Given](), reflect.TypeFor[Limit](),
	} {
		for _, f := range fieldsOf(typ, "") {
			if f.doc == "" || !bytes.Contains(manual, []byte("`"+f.key+"`")) && !bytes.Contains(manual, []byte("`"+f.key+":")) {
				t.Errorf("%s.%s is not described", typ.Name(), f.key)
			}
		}
	}
}
