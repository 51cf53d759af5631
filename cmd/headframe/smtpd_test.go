package main

import (
	"crypto/tls"
	"encoding/pem"
	"fmt"
	"io"
	"net"
	"net/http/httptest"
	"os"
	"strings"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
	"github.com/rogpeppe/go-internal/testscript"
)

// smtpd starts a mail server on loopback, with STARTTLS and login, and points the
// environment at it. It files each copy as inbox/USER.N. It rejects the user
// "gone", and at the user "stalled" it makes inbox/stalled and falls silent.
func smtpd(ts *testscript.TestScript, _ bool, _ []string) {
	// httptest has a certificate for 127.0.0.1.
	donor := httptest.NewTLSServer(nil)
	donor.Close()
	authority := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: donor.Certificate().Raw})
	ts.Check(os.WriteFile(ts.MkAbs("authority.pem"), authority, 0o666))
	inbox := ts.MkAbs("inbox")
	ts.Check(os.Mkdir(inbox, 0o777))

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	ts.Check(err)
	closed := make(chan struct{})
	ts.Defer(func() {
		close(closed)
		_ = listener.Close()
	})
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) {
		return &mailSession{inbox: inbox, closed: closed}, nil
	}))
	server.TLSConfig = &tls.Config{Certificates: donor.TLS.Certificates}
	go func() { _ = server.Serve(listener) }()

	host, port, err := net.SplitHostPort(listener.Addr().String())
	ts.Check(err)
	ts.Setenv("SSL_CERT_FILE", ts.MkAbs("authority.pem"))
	ts.Setenv("HEADFRAME_SMTP_HOST", host)
	ts.Setenv("HEADFRAME_SMTP_PORT", port)
	ts.Setenv("HEADFRAME_SMTP_USER", "audit@mine.example")
	ts.Setenv("HEADFRAME_SMTP_PASSWORD", "right-password")
}

type mailSession struct {
	inbox    string
	closed   chan struct{}
	loggedIn bool
	users    []string
}

var _ smtp.AuthSession = (*mailSession)(nil)

func (s *mailSession) AuthMechanisms() []string { return []string{sasl.Plain} }

func (s *mailSession) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, _, password string) error {
		if s.loggedIn = password == "right-password"; !s.loggedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (s *mailSession) Mail(string, *smtp.MailOptions) error {
	if !s.loggedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (s *mailSession) Rcpt(address string, _ *smtp.RcptOptions) error {
	user, _, _ := strings.Cut(address, "@")
	switch user {
	case "gone":
		return &smtp.SMTPError{Code: 550, Message: "no such user"}
	case "stalled":
		defer func() { <-s.closed }()
		return os.WriteFile(s.inbox+"/stalled", nil, 0o666)
	}
	s.users = append(s.users, user)
	return nil
}

func (s *mailSession) Data(r io.Reader) error {
	content, err := io.ReadAll(r)
	for _, user := range s.users {
		n := 1
		for exists(fmt.Sprintf("%s/%s.%d", s.inbox, user, n)) {
			n++
		}
		if err == nil {
			err = os.WriteFile(fmt.Sprintf("%s/%s.%d", s.inbox, user, n), content, 0o666)
		}
	}
	return err
}

func (s *mailSession) Reset()        { s.users = nil }
func (s *mailSession) Logout() error { return nil }
