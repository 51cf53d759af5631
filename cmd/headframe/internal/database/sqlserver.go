package database

import (
	"database/sql/driver"
	"fmt"
	"strings"

	mssql "github.com/microsoft/go-mssqldb"
)

// SQL Server has no read-only transaction, and needs no semicolon between statements. So the words
// that could write, or end the transaction before it is rolled back, are refused.
var sqlServerDialect = dialect{
	syntax: syntax{
		quoted: standardQuotes + `|\[(?:[^\]]|\]\])*\]`, lineComment: "--", nestedComments: true,
		placeholder: func(n int) string { return fmt.Sprint("@p", n) },
		forbidden: strings.Fields(`alter backup begin checkpoint commit create dbcc declare delete deny drop exec execute
			grant insert kill reconfigure restore revoke rollback save set setuser shutdown truncate update updatetext
			writetext`),
	},
	connector: connectSQLServer,
	// Without the T, the order of day and month depends on the language of the login.
	boundLayout: "2006-01-02T15:04:05",
}

func connectSQLServer(address string, d dialer) (driver.Connector, error) {
	if _, err := parseURL(address); err != nil {
		return nil, err
	}
	connector, err := mssql.NewConnector(address)
	if err != nil {
		return nil, err
	}
	connector.Dialer = d
	return connector, nil
}
