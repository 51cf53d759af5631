package database

import (
	"errors"
	"io"
	"net"
	"os"
	"strings"
	"testing"

	"github.com/lib/pq"
	"github.com/microsoft/go-mssqldb/msdsn"
)

func TestSQLServerGetsTheNameOfTheDatabase(t *testing.T) {
	for server, instance := range map[string]string{
		"pit7:1433/fleet":                "",
		"pit7:1433?database=fleet":       "",
		"pit7?databaseName=fleet":        "",
		"pit7?Initial+Catalog=fleet":     "",
		"pit7/SQLEXPRESS?database=fleet": "SQLEXPRESS",
	} {
		address, err := sqlServerURL("sqlserver://MINE%5Caudit:a;b,c@" + server)
		must(t, err)
		config, err := msdsn.Parse(address)
		must(t, err)
		if config.Database != "fleet" || config.Instance != instance || config.Password != "a;b,c" {
			t.Errorf("%s: got %+v", server, config)
		}
	}
}

func TestOtherToolsFormsOfSQLServerGetTheRightOne(t *testing.T) {
	for _, address := range []string{
		`audit:s3cret@pit7\SQLEXPRESS?database=fleet`,
		"audit:s3cret@pit7,1433?database=fleet",
		"pit7:1433;databaseName=fleet;user=audit;password=s3cret",
		"audit:s3cret@pit7?database=fleet;encrypt=true",
		`MINE\audit:s3cret@pit7?database=fleet`,
	} {
		if _, err := sqlServerURL("sqlserver://" + address); err == nil || !strings.Contains(err.Error(), sqlServerForms) {
			t.Errorf("%s: got %v", address, err)
		}
	}
	// These are the driver's words, where a database was written in the place of an instance.
	unknown := errors.New("no instance matching 'fleet' returned from host 'pit7'")
	if err := at(t, "sqlserver://pit7/fleet").explain(t.Context(), "", unknown); !strings.Contains(err.Error(), sqlServerForms) {
		t.Errorf("got %v", err)
	}
}

func TestPostgresRequiresEncryptionUnlessTold(t *testing.T) {
	for options, want := range map[string]pq.SSLMode{"": pq.SSLModeRequire, "?sslmode=disable": pq.SSLModeDisable} {
		config, err := postgresConfig("postgres://audit@pit7/fleet" + options)
		if err != nil || config.SSLMode != want {
			t.Errorf("%q: got %q (%v)", options, config.SSLMode, err)
		}
	}
}

func TestMySQLWithOldEncryptionGetsAHint(t *testing.T) {
	// The greeting offers protocol 4.1 and TLS.
	const greeting = "\x0a5.7.44\x00\x01\x00\x00\x0012345678\x00\x00\x0a"
	const handshakeFailure = "\x15\x03\x03\x00\x02\x02\x28"
	const plainError = "Bad handshake"
	for answer, hint := range map[string]string{
		handshakeFailure: "GODEBUG=tlsrsakex=1",
		plainError:       "no TLS newer than 1.1",
	} {
		host := listen(t, func(conn net.Conn) {
			_, _ = conn.Write(append([]byte{byte(len(greeting)), 0, 0, 0}, greeting...))
			const requestBytes = 36
			_, _ = io.CopyN(io.Discard, conn, requestBytes)
			_, _ = io.WriteString(conn, answer)
			_, _ = io.Copy(io.Discard, conn)
		})
		wantFailure(t.Context(), t, at(t, "mysql://auditor@"+host+"/pit7"), "SELECT 1", hint)
	}
}

func TestSQLiteInWALModeThatCannotMakeItsFilesGetsAHint(t *testing.T) {
	db := server(t, "sqlite", "PRAGMA journal_mode = WAL", "CREATE TABLE log (n INT)")
	// A folder in the file's place stops even root, whom permissions would not.
	must(t, os.Mkdir(strings.TrimPrefix(db.address, "sqlite:")+"-wal", 0o700))
	wantFailure(t.Context(), t, db, "SELECT n FROM log", "In WAL mode")
}
