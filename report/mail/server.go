package mail

import (
	"cmp"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"strconv"
	"strings"
	"time"
)

const envPrefix = "HEADFRAME_SMTP_"

// security is how a connection is protected. The values are those of HEADFRAME_SMTP_TLS.
type security string

const (
	startTLS    security = "starttls"
	implicitTLS security = "implicit"
	noTLS       security = "none"
)

var usualPorts = map[security]string{startTLS: "587", implicitTLS: "465", noTLS: "25"}

// Server is a mail server and the account on it. It is not safe for concurrent use.
type Server struct {
	host, port            string
	security              security
	user, password, token string
	// application fetches tokens. It is nil where the login is by another means.
	application *application
	from        *netmail.Address

	// roots are the trusted authorities. Nil means the system's.
	roots    *x509.CertPool
	timeouts timeouts
	// pauses lie between attempts.
	pauses []time.Duration
	// refusal is why the server would not have us. A batch does not ask again: that locks accounts.
	refusal error
}

// timeouts bound the waits for a server.
type timeouts struct{ connect, command, data time.Duration }

// The waits for a command and for the data are those of RFC 5321, 4.5.3.2. That for the greeting and
// the login is shorter, since a wrong port is silent too, and giving up there cannot cause a second copy.
var usualTimeouts = timeouts{connect: 30 * time.Second, command: 5 * time.Minute, data: 10 * time.Minute}

// ServerFromEnv reads HEADFRAME_SMTP_HOST, _PORT, _TLS, _FROM and _USER, and for the login
// _PASSWORD, or _TOKEN, or _TOKEN_URL with _CLIENT_ID, _CLIENT_SECRET and _SCOPE. There is no
// other way to name a server, so a study file can neither hold a secret nor redirect one.
func ServerFromEnv(getenv func(string) string) (*Server, error) {
	setting := func(name string) string { return strings.TrimSpace(getenv(envPrefix + name)) }
	s := &Server{
		host: strings.Trim(setting("HOST"), "[]"), port: setting("PORT"),
		user: setting("USER"), password: getenv(envPrefix + "PASSWORD"), token: setting("TOKEN"),
		timeouts: usualTimeouts, pauses: []time.Duration{time.Second, 2 * time.Second, 4 * time.Second},
	}
	if host, err := withASCIIDomain(s.host); err == nil {
		s.host = host
	}
	var securityErr, senderErr, oauthErr error
	s.application, oauthErr = applicationFromEnv(setting)
	s.security, securityErr = parseSecurity(setting("TLS"), s.port)
	s.port = cmp.Or(s.port, usualPorts[s.security])
	s.from, senderErr = parseSender(senderSetting(getenv))
	if err := errors.Join(s.checkHost(), s.checkPort(), securityErr, oauthErr, s.checkLogin(), senderErr); err != nil {
		return nil, err
	}
	return s, nil
}

func parseSecurity(text, port string) (security, error) {
	switch strings.ToLower(text) {
	case "":
		if port == usualPorts[implicitTLS] {
			return implicitTLS, nil
		}
		return startTLS, nil
	case "starttls":
		return startTLS, nil
	case "implicit", "tls", "ssl":
		return implicitTLS, nil
	case "none":
		return noTLS, nil
	}
	return startTLS, fmt.Errorf("%sTLS is %q: write starttls, implicit or none", envPrefix, text)
}

// senderSetting falls back on the user name, which on most servers is an address.
func senderSetting(getenv func(string) string) string {
	from, user := getenv(envPrefix+"FROM"), getenv(envPrefix+"USER")
	if from == "" && strings.Contains(user, "@") {
		from = user
	}
	return strings.TrimSpace(from)
}

func parseSender(text string) (*netmail.Address, error) {
	if text == "" {
		return nil, errors.New(envPrefix + "FROM is not set: give the sender's address")
	}
	from, err := parseAddress(text)
	if err != nil {
		return nil, fmt.Errorf("%sFROM: %w", envPrefix, err)
	}
	return from, nil
}

func (s *Server) checkHost() error {
	switch {
	case s.host == "":
		return errors.New(envPrefix + "HOST is not set: give the mail server's name, or try --dry-run")
	case net.ParseIP(s.host) == nil && strings.ContainsAny(s.host, ":/@ "):
		// The value is not shown: as a URL it may hold a password.
		return fmt.Errorf("%sHOST must be a bare name such as smtp.example.com: the port goes in %[1]sPORT", envPrefix)
	}
	return nil
}

func (s *Server) checkPort() error {
	if port, err := strconv.ParseUint(s.port, 10, 16); err != nil || port == 0 {
		return fmt.Errorf("%sPORT is %q: write a number from 1 to 65535", envPrefix, s.port)
	}
	return nil
}

func (s *Server) checkLogin() error {
	hasSecret := s.password != "" || s.token != "" || s.application != nil
	switch {
	case s.application != nil && s.password+s.token != "":
		return fmt.Errorf("%sTOKEN_URL takes the place of %[1]sPASSWORD and %[1]sTOKEN: unset those", envPrefix)
	case s.password != "" && s.token != "":
		return fmt.Errorf("set %sPASSWORD or %[1]sTOKEN, not both", envPrefix)
	case hasSecret && s.user == "":
		return errors.New(envPrefix + "USER is not set: a password or token needs it")
	case !hasSecret && s.user != "":
		return fmt.Errorf("%sUSER is set without %[1]sPASSWORD, %[1]sTOKEN or %[1]sTOKEN_URL", envPrefix)
	case hasSecret && s.security == noTLS && !isThisComputer(s.host):
		return errors.New(envPrefix + "TLS is none: a password or token does not leave this computer unencrypted")
	}
	return nil
}

func isThisComputer(host string) bool { return host == "localhost" || net.ParseIP(host).IsLoopback() }

func (s *Server) address() string {
	return net.JoinHostPort(s.host, s.port)
}
