package mail

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/textproto"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
)

// connect opens a protected, logged-in session. Calling hangUp, or cancelling ctx, ends it.
//
// go-mail's own Send gives up on everyone when one recipient is rejected, so
// the caller conducts the exchange itself.
func (s *Server) connect(ctx context.Context) (session *smtp.Client, hangUp func(), err error) {
	ctx, hangUp = context.WithCancel(ctx)
	config := &tls.Config{ServerName: s.host, RootCAs: s.roots, MinVersion: tls.VersionTLS12}
	dial := func(dialling context.Context, _, _ string) (net.Conn, error) {
		conn, err := new(net.Dialer).DialContext(dialling, "tcp", s.address())
		if err != nil {
			return nil, err
		}
		context.AfterFunc(ctx, func() { _ = conn.Close() })
		if s.security == implicitTLS {
			return tls.Client(conn, config), nil
		}
		return conn, nil
	}
	options := append(s.login(), gomail.WithDialContextFunc(dial), gomail.WithTLSConfig(config), gomail.WithTimeout(s.timeout))
	if s.security != startTLS {
		options = append(options, gomail.WithTLSPolicy(gomail.NoTLS))
	}
	client, err := gomail.NewClient(s.host, options...)
	if err == nil {
		session, err = client.DialToSMTPClientWithContext(ctx)
	}
	if err != nil {
		hangUp()
		return nil, nil, fmt.Errorf("mail server %s: %w%s", s.address(), err, s.hint(err))
	}
	return session, hangUp, nil
}

func (s *Server) login() []gomail.Option {
	user := gomail.WithUsername(s.user)
	switch {
	case s.token != "":
		return []gomail.Option{user, gomail.WithPassword(s.token), gomail.WithSMTPAuth(gomail.SMTPAuthXOAUTH2)}
	case s.password != "":
		return []gomail.Option{user, gomail.WithPassword(s.password),
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin)}
	}
	return nil
}

// hint names the setting that most likely needs mending.
func (s *Server) hint(err error) string {
	if _, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return " (check " + envPrefix + "HOST, and that this computer trusts the server's authority)"
	}
	if _, ok := errors.AsType[tls.RecordHeaderError](err); ok {
		return " (this port may want " + envPrefix + "TLS=starttls)"
	}
	if reply, ok := errors.AsType[*textproto.Error](err); ok && reply.Code == 535 {
		return " (check " + envPrefix + "USER and its password or token)"
	}
	if e, ok := errors.AsType[*net.OpError](err); ok && e.Op == "read" && e.Timeout() && s.security != implicitTLS {
		return " (this port may want " + envPrefix + "TLS=implicit)"
	}
	return ""
}

// temporary reports whether another attempt could succeed: after a 4xx reply or a fault of the network.
func temporary(err error) bool {
	if reply, ok := errors.AsType[*textproto.Error](err); ok {
		return reply.Code/100 == 4
	}
	if lookup, ok := errors.AsType[*net.DNSError](err); ok {
		return !lookup.IsNotFound
	}
	_, network := errors.AsType[*net.OpError](err)
	return network || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
}

// answered reports whether an error is the server's own reply, so that nothing is in doubt.
func answered(err error) bool {
	_, ok := errors.AsType[*textproto.Error](err)
	return ok
}
