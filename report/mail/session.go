package mail

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/netip"
	"net/textproto"
	"os"
	"regexp"
	"strings"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
)

// connect opens a protected, logged-in session. Calling hangUp, or cancelling ctx, ends it.
//
// go-mail's own Send gives up on everyone when one recipient is rejected, so
// the caller conducts the exchange itself.
func (s *Server) connect(ctx context.Context) (session *smtp.Client, hangUp func(), err error) {
	token, err := s.accessToken(ctx)
	if err != nil {
		return nil, nil, err
	}
	ctx, hangUp = context.WithCancel(ctx)
	if session, err = s.open(ctx, token); err != nil {
		hangUp()
		return nil, nil, fmt.Errorf("mail server %s: %w", s.address(), s.advise(err))
	}
	return session, hangUp, nil
}

func (s *Server) open(ctx context.Context, token string) (*smtp.Client, error) {
	conn, err := (&net.Dialer{Timeout: s.timeouts.connect}).DialContext(ctx, "tcp", s.address())
	if err != nil {
		return nil, err
	}
	context.AfterFunc(ctx, func() { _ = conn.Close() })
	config := &tls.Config{ServerName: s.host, RootCAs: s.roots, MinVersion: tls.VersionTLS12}
	dial := func(context.Context, string, string) (net.Conn, error) {
		if s.security == implicitTLS {
			return tls.Client(conn, config), nil
		}
		return conn, nil
	}
	hostname, _ := os.Hostname() // Without one, the address serves.
	options := append(s.login(token), gomail.WithDialContextFunc(dial), gomail.WithTLSConfig(config),
		gomail.WithTimeout(s.timeouts.connect), gomail.WithHELO(helloName(hostname, conn.LocalAddr())))
	if s.security != startTLS {
		options = append(options, gomail.WithTLSPolicy(gomail.NoTLS))
	}
	client, err := gomail.NewClient(s.host, options...)
	if err != nil {
		return nil, err
	}
	return client.DialToSMTPClientWithContext(ctx)
}

var fullName = regexp.MustCompile(`(?i)^([a-z0-9]([a-z0-9-]*[a-z0-9])?\.)+[a-z]([a-z0-9-]*[a-z0-9])?$`)

// helloName is what this computer calls itself in EHLO. RFC 5321, 4.1.4, allows
// only a full name or an address literal, and strict relays refuse a bare "pc-12".
func helloName(hostname string, local net.Addr) string {
	private := strings.HasSuffix(hostname, ".local") || strings.HasSuffix(hostname, ".localdomain")
	end, err := netip.ParseAddrPort(local.String())
	switch ip := end.Addr().Unmap().WithZone(""); {
	case err != nil, fullName.MatchString(hostname) && !private:
		return hostname
	case ip.Is4():
		return "[" + ip.String() + "]"
	default:
		return "[IPv6:" + ip.String() + "]"
	}
}

func (s *Server) login(token string) []gomail.Option {
	user := gomail.WithUsername(s.user)
	switch {
	case token != "":
		return []gomail.Option{user, gomail.WithPassword(token), gomail.WithSMTPAuth(gomail.SMTPAuthXOAUTH2)}
	case s.password != "":
		return []gomail.Option{user, gomail.WithPassword(s.password),
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin)}
	}
	return nil
}

// judge reads the outcome of a command. Any 2xx reply is acceptance (RFC 5321, 4.2.1), though go-mail expects 250.
func (s *Server) judge(err error) error {
	switch reply, ok := errors.AsType[*textproto.Error](err); {
	case !ok:
		return err
	case reply.Code/100 == 2:
		return nil
	}
	return s.advise(err)
}

// temporary reports whether another attempt could succeed: after a 4xx reply or a fault of the network.
func temporary(err error) bool {
	if reply, ok := errors.AsType[*textproto.Error](err); ok {
		return reply.Code/100 == 4
	}
	if e, ok := errors.AsType[tokenError](err); ok {
		return e.passing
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
