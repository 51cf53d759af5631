package mail

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"
)

// application gets access tokens by the OAuth 2 grant of client credentials, which needs no person at hand.
type application struct {
	clientcredentials.Config
	// token serves a whole batch, until it is about to expire.
	token *oauth2.Token
}

// applicationFromEnv gives nil where none of the settings is there.
func applicationFromEnv(setting func(string) string) (*application, error) {
	app := &application{Config: clientcredentials.Config{
		TokenURL: setting("TOKEN_URL"), ClientID: setting("CLIENT_ID"), ClientSecret: setting("CLIENT_SECRET"),
		Scopes: strings.Fields(setting("SCOPE")),
	}}
	if app.TokenURL+app.ClientID+app.ClientSecret+setting("SCOPE") == "" {
		return nil, nil
	}
	for _, name := range []string{"TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET"} {
		if setting(name) == "" {
			return app, fmt.Errorf("%s%s is not set: fetching a token needs it", envPrefix, name)
		}
	}
	u, err := url.Parse(app.TokenURL)
	if err != nil || u.Host == "" || u.Scheme != "https" && (u.Scheme != "http" || !isThisComputer(u.Hostname())) {
		return app, errors.New(envPrefix + "TOKEN_URL must begin with https://: the client secret is sent there")
	}
	return app, nil
}

// accessToken gives the token to log in with, or nothing where the login is by password.
func (s *Server) accessToken(ctx context.Context) (string, error) {
	app := s.application
	if app == nil {
		return s.token, nil
	}
	if !app.token.Valid() {
		client := &http.Client{
			Timeout: s.timeouts.connect,
			Transport: &http.Transport{
				Proxy: http.ProxyFromEnvironment, DisableKeepAlives: true,
				TLSClientConfig: &tls.Config{RootCAs: s.roots, MinVersion: tls.VersionTLS12},
			},
			// A redirect would carry the secret to a place that nobody has named.
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		}
		var err error
		if app.token, err = app.Token(context.WithValue(ctx, oauth2.HTTPClient, client)); err != nil {
			return "", fmt.Errorf("cannot get a token from %sTOKEN_URL: %w", envPrefix, app.explain(err))
		}
	}
	return app.token.AccessToken, nil
}

// tokenError is the token service's failure to give a token.
type tokenError struct {
	text string
	// passing is set where the service is busy or silent, and has not refused.
	passing bool
}

func (e tokenError) Error() string { return e.text }

// explain keeps the service's own reason, but not the body of its answer, which may repeat the request.
func (app *application) explain(err error) error {
	if e, ok := errors.AsType[*url.Error](err); ok {
		if e.Timeout() {
			return tokenError{"it did not answer in time", true}
		}
		return e.Err
	}
	e, ok := errors.AsType[*oauth2.RetrieveError](err)
	if !ok {
		return tokenError{"its answer holds no token", false}
	}
	reason := cmp.Or(oneLine(e.ErrorCode+" "+e.ErrorDescription), e.Response.Status)
	reason = strings.ReplaceAll(reason, app.ClientSecret, "***")
	if status := e.Response.StatusCode; status >= http.StatusInternalServerError || status == http.StatusTooManyRequests {
		return tokenError{reason, true}
	}
	const hint = " (check the URL, " + envPrefix + "CLIENT_ID and _SCOPE, and that _CLIENT_SECRET has not expired)"
	return tokenError{reason + hint, false}
}
