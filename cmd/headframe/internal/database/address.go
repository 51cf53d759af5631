package database

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
)

// Database is a database that the environment names. It holds no connection.
type Database struct {
	// variable is the name of the environment variable, which messages show in place of the address.
	variable string
	address  string
	dialect  *dialect
}

var dialects = map[string]*dialect{
	"sqlite": &sqliteDialect, "postgres": &postgresDialect, "postgresql": &postgresDialect,
	"mysql": &mysqlDialect, "mariadb": &mysqlDialect, "sqlserver": &sqlServerDialect,
}

// FromEnv finds the database that a study calls name. The address of "fleet" is in HEADFRAME_DB_FLEET.
func FromEnv(name string, getenv func(string) string) (*Database, error) {
	const forms = "sqlite:PATH, postgres://…, mysql://… or sqlserver://…"
	variable := "HEADFRAME_DB_" + strings.ToUpper(strings.ReplaceAll(name, "-", "_"))
	address := strings.TrimSpace(getenv(variable))
	if address == "" {
		return nil, fmt.Errorf("%s is not set: give the database's address, as %s", variable, forms)
	}
	scheme, rest, _ := strings.Cut(address, ":")
	scheme = strings.ToLower(scheme)
	if dialects[scheme] == nil || rest == "" {
		return nil, fmt.Errorf("%s must be written as %s", variable, forms)
	}
	return &Database{variable: variable, address: scheme + ":" + rest, dialect: dialects[scheme]}, nil
}

// parseURL reads the address of a server. Its errors, unlike those of url.Parse, do not repeat the address.
func parseURL(address string) (*url.URL, error) {
	u, err := url.Parse(address)
	// A / or ? in a password ends the host early, and leaves the @ further on.
	if err != nil || u.Opaque != "" || u.Fragment != "" || strings.Contains(u.Path, "@") ||
		u.Path == "" && u.User == nil && strings.Contains(u.RawQuery, "@") {
		return nil, errors.New("it is not a valid URL; in a password, write / as %2F, ? as %3F, # as %23 and % as %25")
	}
	if u.Hostname() == "" && !u.Query().Has("host") {
		return nil, errors.New("it names no server")
	}
	return u, nil
}
