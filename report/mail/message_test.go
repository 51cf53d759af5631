package mail

import (
	"bytes"
	"encoding/base64"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	netmail "net/mail"
	"strings"
	"testing"

	"headframe/report"
	"headframe/specs"
)

func sample() Message {
	return Message{
		Recipients: specs.Mail{To: []string{"Kierownik działu <" + manager + ">"}, CC: []string{engineer}},
		Summary: report.Summary{
			Title: "Odstawa główna", Subject: "Odstawa główna, 2026-Q3", Language: "pl", Stamp: "Dane symulowane",
			Lines:     []string{"2026-Q3"},
			Headlines: []report.Headline{{Label: "Gotowość", Value: "97,1%", Detail: "12 maszyn"}},
			Findings:  []report.Finding{{Status: "Działaj", Lead: "PT-3 zużywa się.", Text: "41 awarii.", Action: "Zaplanuj remont."}},
			Remarks:   []string{"Uwaga."}, Attached: "Raport w załączniku.",
		},
		Filename: "odstawa-główna.pdf", PDF: bytes.Repeat([]byte("%PDF\x00\xff\r\n.\r\n"), 1000), Fingerprint: "f1",
	}
}

// read parses a message with the standard library, and gives its decoded parts by type.
func read(t *testing.T, content []byte) (netmail.Header, map[string][]byte) {
	t.Helper()
	message, err := netmail.ReadMessage(bytes.NewReader(content))
	must(t, err)
	parts := map[string][]byte{}
	var walk func(contentType string, body io.Reader)
	walk = func(contentType string, body io.Reader) {
		kind, params, err := mime.ParseMediaType(contentType)
		must(t, err)
		if !strings.HasPrefix(kind, "multipart/") {
			if kind == "application/pdf" {
				body = base64.NewDecoder(base64.StdEncoding, body)
			}
			parts[kind], err = io.ReadAll(body)
			must(t, err)
			return
		}
		reader := multipart.NewReader(body, params["boundary"])
		for part, err := reader.NextPart(); !errors.Is(err, io.EOF); part, err = reader.NextPart() {
			must(t, err)
			walk(part.Header.Get("Content-Type"), part)
		}
	}
	walk(message.Header.Get("Content-Type"), message.Body)
	return message.Header, parts
}

func draft(t *testing.T, m Message, env settings) (netmail.Header, map[string][]byte) {
	t.Helper()
	var buffer bytes.Buffer
	must(t, m.WriteDraft(&buffer, env.get))
	return read(t, buffer.Bytes())
}

func TestMessageHoldsPageOneAndThePDF(t *testing.T) {
	header, parts := draft(t, sample(), settings{"FROM": "Audyt <audit@mine.example>"})
	subject, err := new(mime.WordDecoder).DecodeHeader(header.Get("Subject"))
	if err != nil || subject != sample().Summary.Subject {
		t.Errorf("subject is %q (%v)", subject, err)
	}
	if id := header.Get("Message-ID"); !strings.HasSuffix(id, "@mine.example>") {
		t.Errorf("Message-ID %s is not in the sender's domain", id)
	}
	if to, err := header.AddressList("To"); err != nil || to[0].Name != "Kierownik działu" {
		t.Errorf("To is %v (%v)", to, err)
	}
	for _, kind := range []string{"text/plain", "text/html"} {
		for _, want := range []string{"Odstawa główna", "2026-Q3", "Dane symulowane", "Gotowość", "97,1%", "12 maszyn",
			"Działaj", "PT-3 zużywa się.", "41 awarii.", "Zaplanuj remont.", "Uwaga.", "Raport w załączniku."} {
			if !bytes.Contains(parts[kind], []byte(want)) {
				t.Errorf("%s lacks %q", kind, want)
			}
		}
	}
	if !bytes.Equal(parts["application/pdf"], sample().PDF) {
		t.Error("the attachment is not the PDF")
	}
}

func TestNamesCannotAlterHeadersOrHTML(t *testing.T) {
	const name = "PT-3\r\nBcc: other@mine.example\r\n\r\n<i>\"x\"</i>"
	m := sample()
	m.Filename = name + ".pdf"
	m.Recipients.To = []string{"=?utf-8?q?x=0D=0ABcc=3A_other?= <" + manager + ">"}
	m.Summary = report.Summary{
		Title: name, Subject: name + strings.Repeat("x", 2000), Language: name, Stamp: name, Lines: []string{name},
		Headlines: []report.Headline{{Label: name, Value: name, Detail: name}},
		Findings:  []report.Finding{{Status: name, Lead: name, Text: name, Action: name}},
		Remarks:   []string{name}, Attached: name,
	}
	header, parts := draft(t, m, nil)
	if header.Get("Bcc") != "" || len(parts) != 3 || len(header.Get("Subject")) > maxSubject {
		t.Errorf("headers were altered: %v", header)
	}
	if html := string(parts["text/html"]); strings.Contains(html, "<i>") || !strings.Contains(html, "&lt;i&gt;") {
		t.Errorf("markup is not text:\n%s", html)
	}
	if text := string(parts["text/plain"]); strings.Contains(text, "\nBcc") {
		t.Errorf("a name began a line:\n%s", text)
	}
}

func TestBadRecipientsAreRefused(t *testing.T) {
	for _, to := range [][]string{nil, {"manager"}, {manager + "\r\nBcc: " + engineer}, {manager + ", " + engineer}} {
		m := sample()
		m.Recipients = specs.Mail{To: to}
		if err := m.WriteDraft(io.Discard, settings{}.get); err == nil {
			t.Errorf("%q was accepted", to)
		}
	}
}
