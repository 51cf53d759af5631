package database

import (
	"cmp"
	"context"
	"database/sql/driver"
	"fmt"
	"net"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
)

var mysqlDialect = dialect{
	syntax: syntax{
		quoted:      `'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|` + "`[^`]*`",
		lineComment: `#|--(?:[ \t\r]|(?m:$))`,
		placeholder: func(int) string { return "?" },
		zeroDates:   true,
	},
	connector: connectMySQL,
	readOnly:  true,
	prepare:   prepareMySQL,
	advise:    adviseOnMySQL,
}

func adviseOnMySQL(err error) string {
	const without = "add ?tls=false to the address to do without encryption"
	text := err.Error()
	switch {
	case strings.Contains(text, "tls: handshake failure"):
		return "the server's ciphers may be too old, as in MySQL 5.7: set GODEBUG=tlsrsakex=1 in the environment to allow them, or " + without
	// Older builds of 5.7 stop at TLS 1.1, and refuse a newer handshake in plain text.
	case strings.Contains(text, "protocol version"), strings.Contains(text, "first record does not look like"):
		return "the server may have no TLS newer than 1.1, as in early MySQL 5.7: upgrade it, or " + without
	}
	return ""
}

func connectMySQL(address string, d dialer) (driver.Connector, error) {
	u, err := parseURL(address)
	if err != nil {
		return nil, err
	}
	options := u.Query()
	options.Set("tls", cmp.Or(options.Get("tls"), "preferred"))
	server := net.JoinHostPort(u.Hostname(), cmp.Or(u.Port(), "3306"))
	config, err := mysql.ParseDSN("tcp(" + server + ")/?" + options.Encode())
	if err != nil {
		return nil, err
	}
	config.User, config.DBName = u.User.Username(), strings.TrimPrefix(u.Path, "/")
	config.Passwd, _ = u.User.Password()
	config.ParseTime, config.MultiStatements, config.AllowAllFiles = false, false, false
	// The driver's own log would print the address.
	config.Logger, config.DialFunc = &mysql.NopLogger{}, d.DialContext
	return mysql.NewConnector(config)
}

func prepareMySQL(ctx context.Context, s *session) error {
	set := func(setting string, value any) error {
		_, err := s.tx.ExecContext(ctx, fmt.Sprintf("SET SESSION %s = %v", setting, value))
		return err
	}
	// MariaDB knows only the first of these, and MySQL only the second. Our own limit holds without either.
	if limit := serverLimit(ctx); set("max_statement_time", fmt.Sprintf("%.3f", limit.Seconds())) != nil {
		_ = set("max_execution_time", limit.Milliseconds())
	}
	if s.Zone == nil {
		return nil
	}
	if _, err := s.tx.ExecContext(ctx, "SET SESSION time_zone = ?", s.Zone.String()); err == nil {
		return nil
	}
	// Many servers have no table of zones. They get the offset that holds
	// at the end of the period, and TIMESTAMP columns are written with it.
	t := s.To.Time
	end := time.Date(max(t.Year(), 2000), t.Month(), t.Day(), t.Hour(), t.Minute(), 0, 0, s.Zone)
	_, offset := end.Zone()
	s.timestampZone = time.FixedZone("", offset)
	return set("time_zone", end.Format("'"+offsetLayout+"'"))
}
