package database

import (
	"context"
	"net"
	"time"
)

const (
	dialTimeout = 30 * time.Second
	// grace is the time that a driver gets to cancel its query on the server.
	grace = time.Second
)

// dialer makes connections that are cut soon after life ends. Without that, a driver
// that waits on a server which has fallen silent would outlast any time limit.
type dialer struct{ life context.Context }

func (d dialer) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	conn, err := (&net.Dialer{Timeout: dialTimeout}).DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(d.life, func() { time.AfterFunc(grace, func() { _ = conn.Close() }) })
	return conn, nil
}

// Dial is required by lib/pq, although it prefers DialContext.
func (d dialer) Dial(network, address string) (net.Conn, error) {
	return d.DialContext(d.life, network, address)
}

// DialTimeout is required as Dial is.
func (d dialer) DialTimeout(network, address string, _ time.Duration) (net.Conn, error) {
	return d.Dial(network, address)
}
