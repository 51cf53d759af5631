package mail

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net"
	netmail "net/mail"
	"net/netip"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/emersion/go-smtp"

	"headframe/specs"
)

func TestEHLOHasAFullNameOrAnAddressLiteral(t *testing.T) {
	for _, c := range []struct{ hostname, local, want string }{
		{"audit.mine.example", "192.0.2.7:40000", "audit.mine.example"},
		{"PC-12", "192.0.2.7:40000", "[192.0.2.7]"},
		{"pc_12.mine.example", "192.0.2.7:40000", "[192.0.2.7]"},
		{"localhost.localdomain", "192.0.2.7:40000", "[192.0.2.7]"},
		{"", "[2001:db8::7%eth0]:40000", "[IPv6:2001:db8::7]"},
	} {
		if got := helloName(c.hostname, net.TCPAddrFromAddrPort(netip.MustParseAddrPort(c.local))); got != c.want {
			t.Errorf("%q: got %q, want %q", c.hostname, got, c.want)
		}
	}
	office := new(postOffice).open(t)
	wantOutcomes(t, office.client(t, nil), sample(), newRecord(t), "(now)", "(now)")
	if office.hello != "[127.0.0.1]" && !fullName.MatchString(office.hello) {
		t.Errorf("the server was greeted with %q", office.hello)
	}
}

func TestAny2xxIsAcceptance(t *testing.T) {
	office := (&postOffice{onMessage: func(int, *smtp.Conn) error {
		return &smtp.SMTPError{Code: 251, Message: "will forward"}
	}}).open(t)
	server, record := office.client(t, nil), newRecord(t)
	wantOutcomes(t, server, sample(), record, "(now)", "(now)")
	wantOutcomes(t, server, sample(), record, "(earlier)", "(earlier)")
}

func TestTheAnswerToTheDataHasItsOwnWait(t *testing.T) {
	office := (&postOffice{onMessage: func(int, *smtp.Conn) error {
		<-t.Context().Done()
		return errBusy
	}}).open(t)
	server := office.client(t, nil)
	if server.timeouts.data < 10*time.Minute {
		t.Errorf("the wait is %v, and RFC 5321 asks for ten minutes", server.timeouts.data)
	}
	server.timeouts.data = 500 * time.Millisecond
	wantOutcomes(t, server, sample(), newRecord(t), "may or may not", "may or may not")
}

// The ASCII form is that of Python's idna codec.
const international, internationalInASCII = "biuro@Wałbrzych.example", "biuro@xn--wabrzych-7ob.example"

func TestAnInternationalDomainTravelsInASCII(t *testing.T) {
	office, m := (&postOffice{utf8: true}).open(t), sample()
	m.Recipients = specs.Mail{To: []string{international, internationalInASCII}}
	server := office.client(t, settings{"FROM": international})
	wantOutcomes(t, server, m, newRecord(t), "(now)")
	office.want(t, 1, internationalInASCII)
	if office.askedUTF8 || !isASCII(string(office.last)) {
		t.Error("the message needs SMTPUTF8")
	}

	older := newRecord(t)
	must(t, os.WriteFile(older.Record, []byte("then\tf1\taccepted\t"+strings.ToLower(international)+"\n"), 0o666))
	wantOutcomes(t, server, m, older, "(earlier)")
}

func TestAnInternationalMailboxNeedsSMTPUTF8(t *testing.T) {
	m := sample()
	m.Recipients = specs.Mail{To: []string{"górnik@mine.example", manager}}
	with := (&postOffice{utf8: true}).open(t)
	wantOutcomes(t, with.client(t, nil), m, newRecord(t), "(now)", "(now)")
	without := new(postOffice).open(t)
	wantOutcomes(t, without.client(t, nil), m, newRecord(t), "lacks SMTPUTF8", "(now)")
	without.want(t, 1, manager)
	if !with.askedUTF8 || !isASCII(string(without.last)) {
		t.Error("UTF-8 was sent in headers without SMTPUTF8")
	}
}

// The standard library decodes RFC 2231, and leaves the encoded words of RFC 2047 as they are.
func TestAttachmentNamesFollowRFC2231(t *testing.T) {
	for _, name := range []string{"a-2026-07.pdf", "odstawa główna.pdf", `5" pipe; 100%.pdf`, strings.Repeat("żółć ", 25) + ".pdf"} {
		m := sample()
		m.Filename = name
		var content bytes.Buffer
		must(t, m.WriteDraft(&content, settings{}.get))
		for line := range strings.Lines(content.String()) {
			if strings.Contains(line, "name*") && len(line) > 78 {
				t.Errorf("a long line: %s", line)
			}
		}
		message, err := netmail.ReadMessage(&content)
		must(t, err)
		_, params, err := mime.ParseMediaType(message.Header.Get("Content-Type"))
		must(t, err)
		var got string
		reader := multipart.NewReader(message.Body, params["boundary"])
		for part, err := reader.NextPart(); !errors.Is(err, io.EOF); part, err = reader.NextPart() {
			must(t, err)
			got = part.FileName()
		}
		if got != name {
			t.Errorf("got %q, want %q", got, name)
		}
	}
}
