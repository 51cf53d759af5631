package specs

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Limits on a study file, far above real use.
const (
	maxStudyBytes = 2 << 20
	maxNodes      = 200_000
	maxDepth      = 40
)

// parse reads YAML text to a tree with no aliases left in it.
func parse(file string, content []byte) (*yaml.Node, *source, error) {
	text := decodeText(content)
	src := &source{file: file, lines: strings.Split(text, "\n"), places: map[string]place{}}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var first, second yaml.Node
	if err := decoder.Decode(&first); errors.Is(err, io.EOF) {
		return nil, nil, Problems{src.problem(place{}, "the file is empty", "'headframe init' writes a starter study")}
	} else if err != nil {
		return nil, nil, Problems{syntaxProblem(src, err)}
	}
	if err := decoder.Decode(&second); err == nil && !isEmpty(second.Content[0]) {
		return nil, nil, Problems{src.problem(placeOf(&second), "a second document begins here", "keep one study in a file")}
	} else if err != nil && !errors.Is(err, io.EOF) {
		return nil, nil, Problems{syntaxProblem(src, err)}
	}
	budget := maxNodes
	root, culprit := expand(first.Content[0], 0, &budget)
	if culprit != nil {
		message := fmt.Sprintf("the file has more than %d values or %d levels, with its aliases written out", maxNodes, maxDepth)
		return nil, nil, Problems{src.problem(placeOf(culprit), message, "")}
	}
	return root, src, nil
}

// expand copies a tree with its aliases written out, or returns the node at which it grew past the limits.
func expand(node *yaml.Node, depth int, budget *int) (copied, culprit *yaml.Node) {
	if *budget--; *budget < 0 || depth > maxDepth {
		return nil, node
	}
	if node.Kind == yaml.AliasNode {
		return expand(node.Alias, depth+1, budget)
	}
	clone := *node
	clone.Content = make([]*yaml.Node, len(node.Content))
	for i, child := range node.Content {
		if clone.Content[i], culprit = expand(child, depth+1, budget); culprit != nil {
			return nil, culprit
		}
	}
	if clone.Kind == yaml.MappingNode {
		clone.Content = withMerges(clone.Content)
	}
	return &clone, nil
}

// withMerges replaces each "<<" key by the keys that it brings and the mapping lacks.
func withMerges(pairs []*yaml.Node) []*yaml.Node {
	var own, merged []*yaml.Node
	has := map[string]bool{}
	for i := 0; i < len(pairs); i += 2 {
		key, value := pairs[i], pairs[i+1]
		if key.Tag == "!!merge" && value.Kind != yaml.ScalarNode {
			merged = append(merged, items(value)...)
			continue
		}
		own, has[key.Value] = append(own, key, value), true
	}
	for _, mapping := range merged {
		for key, value := range entries(mapping) {
			if !has[key.Value] {
				own, has[key.Value] = append(own, key, value), true
			}
		}
	}
	return own
}

// polishOnly are the Windows-1250 bytes of ą ć ę ł ń ś ź ż and Ą Ć Ę Ł Ń Ś Ź Ż.
var polishOnly = []byte{0xb9, 0xe6, 0xea, 0xb3, 0xf1, 0x9c, 0x9f, 0xbf, 0xa5, 0xc6, 0xca, 0xa3, 0xd1, 0x8c, 0x8f, 0xaf}

// decodeText accepts what Windows editors save: a byte-order mark, UTF-16, a code page, CRLF.
func decodeText(content []byte) string {
	fallback := unicode.UTF8
	switch {
	case len(content) > 1 && content[0] != 0 && content[1] == 0:
		fallback = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case !utf8.Valid(content):
		fallback = charmap.Windows1252
		for _, b := range polishOnly {
			if bytes.IndexByte(content, b) >= 0 {
				fallback = charmap.Windows1250
			}
		}
	}
	if decoded, _, err := transform.Bytes(unicode.BOMOverride(fallback.NewDecoder()), content); err == nil {
		content = decoded
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(content))
}

var yamlErrorLine = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

func syntaxProblem(src *source, err error) Problem {
	message, at := err.Error(), place{}
	if match := yamlErrorLine.FindStringSubmatch(message); match != nil {
		at.line, _ = strconv.Atoi(match[1]) // No number leaves the line unknown.
		message = message[len(match[0]):]
	}
	p := src.problem(at, "this is not valid YAML: "+message, "check the indentation and brackets here and on the next lines, and quote text that holds ': ' or '#'")
	switch {
	case strings.Contains(p.Excerpt, "\t") || strings.Contains(message, "tab character"):
		p.Hint = "indent with spaces, not tabs"
	case strings.Contains(p.Excerpt, `\`):
		p.Hint = `write paths with / or in 'single quotes'`
	}
	return p
}
