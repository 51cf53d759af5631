package mail

import (
	"maps"
	"strings"
	"testing"
)

// settings is an environment, without the common prefix of its names.
type settings map[string]string

func (s settings) get(name string) string { return s[strings.TrimPrefix(name, "HEADFRAME_SMTP_")] }

func TestServerFromEnv(t *testing.T) {
	for _, c := range []struct {
		changes settings
		want    string
	}{
		{nil, "smtp.mine.example:587 starttls"},
		{settings{"PORT": "465"}, ":465 implicit"},
		{settings{"TLS": "SSL"}, ":465 implicit"},
		{settings{"TLS": "none"}, ":25 none"},
		{settings{"HOST": "[::1]"}, "[::1]:587"},
		{settings{"HOST": ""}, "HOST is not set"},
		{settings{"HOST": "smtp://me:" + testSecret + "@mine.example"}, "must be a bare name"},
		{settings{"PORT": "70000"}, "from 1 to 65535"},
		{settings{"TLS": "false"}, "starttls, implicit or none"},
		{settings{"FROM": ""}, "FROM is not set"},
		{settings{"FROM": "audit"}, "not a mail address"},
		{settings{"USER": "me"}, "USER is set without"},
		{settings{"TOKEN": testSecret}, "USER is not set"},
		{settings{"USER": "me", "TOKEN": testSecret, "PASSWORD": testSecret}, "not both"},
		{settings{"USER": "me", "TOKEN": testSecret, "TLS": "none"}, "unencrypted"},
		{settings{"HOST": "poczta.kopalnia-wałbrzych.example"}, "poczta.xn--kopalnia-wabrzych-d4c.example:587"},
		{settings{"USER": "me", "CLIENT_SECRET": testSecret}, "TOKEN_URL is not set"},
		{settings{"USER": "me", "TOKEN_URL": "http://login.example", "CLIENT_ID": "a", "CLIENT_SECRET": testSecret},
			"must begin with https://"},
		{settings{"USER": "me", "PASSWORD": testSecret, "CLIENT_ID": "a"}, "takes the place of"},
	} {
		env := settings{"HOST": "smtp.mine.example", "FROM": testUser}
		maps.Copy(env, c.changes)
		var got string
		if server, err := ServerFromEnv(env.get); err != nil {
			got = err.Error()
		} else {
			got = server.address() + " " + string(server.security)
		}
		if !strings.Contains(got, c.want) || strings.Contains(got, testSecret) {
			t.Errorf("%v: got %q, want %q", c.changes, got, c.want)
		}
	}
}
