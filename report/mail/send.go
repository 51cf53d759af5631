package mail

import (
	"context"
	"errors"
	"fmt"
	netmail "net/mail"
	"slices"
	"time"

	"github.com/wneessen/go-mail/smtp"
)

// Delivery is what became of the message for one recipient.
type Delivery struct {
	Address string
	// Earlier is set where an earlier run had sent the report, and this one did not.
	Earlier bool
	// Err is nil if the server took the message, now or earlier.
	Err error
}

// SendOptions say how Send avoids sending a report twice.
type SendOptions struct {
	// Record is the file that lists who has had which report. It is created if missing.
	Record string
	// Resend sends to everyone, whatever the record says.
	Resend bool
}

var errUnconfirmed = errors.New(
	"the server did not confirm the message, which may or may not have arrived; --resend sends it again",
)

// Send posts the message to each recipient who has not had it, and tries again
// after temporary failures. One recipient's failure does not affect the others,
// and is in that recipient's Delivery.
func (s *Server) Send(ctx context.Context, m Message, options SendOptions) (deliveries []Delivery, err error) {
	content, recipients, err := m.compose(s.from, true)
	if err != nil {
		return nil, err
	}
	job := &posting{server: s, content: content, asciiContent: content}
	if slices.ContainsFunc(recipients, needsUTF8) {
		if job.asciiContent, _, err = m.compose(s.from, false); err != nil {
			return nil, err
		}
	}
	sent, err := openRecord(ctx, options.Record, m.Fingerprint)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, sent.close()) }()

	deliveries = make([]Delivery, len(recipients))
	job.record = sent
	for i, address := range recipients {
		d := &deliveries[i]
		d.Address = address.Address
		switch known := sent.states[mailbox(address.Address)]; {
		case known == accepted && !options.Resend:
			d.Earlier = true
		case known == offered && !options.Resend:
			d.Err = fmt.Errorf("in an earlier run %w", errUnconfirmed)
		default:
			job.waiting = append(job.waiting, recipient{address, d})
		}
	}
	job.deliver(ctx)
	return deliveries, nil
}

// posting is one message on its way to those who still wait for it.
type posting struct {
	server *Server
	// content names every recipient, and asciiContent only those that a server without SMTPUTF8 can carry.
	content, asciiContent []byte
	record                *record
	waiting               []recipient
}

type recipient struct {
	address  *netmail.Address
	delivery *Delivery
}

func (p *posting) deliver(ctx context.Context) {
	for attempt := 0; len(p.waiting) > 0; attempt++ {
		p.attempt(ctx)
		p.waiting = slices.DeleteFunc(p.waiting, func(r recipient) bool { return !temporary(r.delivery.Err) })
		if len(p.waiting) == 0 || attempt == len(p.server.pauses) {
			break
		}
		select {
		case <-time.After(p.server.pauses[attempt]):
		case <-ctx.Done():
			settle(p.waiting, ctx.Err())
			return
		}
	}
	for _, r := range p.waiting {
		r.delivery.Err = fmt.Errorf("%w; gave up after %d attempts", r.delivery.Err, len(p.server.pauses)+1)
	}
}

// attempt settles every waiting recipient, for now, in one session.
func (p *posting) attempt(ctx context.Context) {
	s := p.server
	if s.refusal != nil {
		settle(p.waiting, s.refusal)
		return
	}
	session, hangUp, err := s.connect(ctx)
	if err != nil {
		if !temporary(err) && ctx.Err() == nil {
			s.refusal = err
		}
		settle(p.waiting, err)
		return
	}
	defer hangUp()
	// Asked for without need, SMTPUTF8 would have the message bounce at any later server that lacks it.
	hasUTF8, _ := session.Extension("SMTPUTF8")
	utf8 := hasUTF8 && (needsUTF8(s.from) ||
		slices.ContainsFunc(p.waiting, func(r recipient) bool { return needsUTF8(r.address) }))
	session.SkipSMTPUTF8(!utf8)
	if err := p.name(session, session.Mail, s.from, utf8); err != nil {
		settle(p.waiting, fmt.Errorf("the server refused the sender %s: %w", s.from.Address, err))
		return
	}
	content := p.asciiContent
	if utf8 {
		content = p.content
	}
	if welcome := p.announce(session, utf8); len(welcome) > 0 {
		settle(welcome, p.transfer(session, content, welcome))
	}
	if session.UpdateDeadline(time.Second) == nil {
		_ = session.Quit() // A courtesy: the outcome is already known.
	}
}

var errNoUTF8 = errors.New("the server lacks SMTPUTF8, so it takes only ASCII before the @")

// name gives the server the sender or a recipient.
func (p *posting) name(session *smtp.Client, command func(string) error, address *netmail.Address, utf8 bool) error {
	if needsUTF8(address) && !utf8 {
		return errNoUTF8
	}
	if err := session.UpdateDeadline(p.server.timeouts.command); err != nil {
		return err
	}
	return p.server.judge(command(envelope(address)))
}

// announce names the recipients to the server, and gives those that it accepts.
func (p *posting) announce(session *smtp.Client, utf8 bool) (welcome []recipient) {
	for i, r := range p.waiting {
		switch err := p.name(session, session.Rcpt, r.address, utf8); {
		case err == nil:
			welcome = append(welcome, r)
		case answered(err), errors.Is(err, errNoUTF8):
			r.delivery.Err = fmt.Errorf("rejected by the server: %w", err)
		default:
			settle(append(welcome, p.waiting[i:]...), fmt.Errorf("the connection broke: %w", err))
			return nil
		}
	}
	return welcome
}

// transfer hands over the content. The server delivers it once it has the closing
// line, so the offer is recorded before that: a crash then cannot cause a second copy.
func (p *posting) transfer(session *smtp.Client, content []byte, to []recipient) error {
	if err := session.UpdateDeadline(p.server.timeouts.data); err != nil {
		return err
	}
	body, err := session.Data()
	if err == nil {
		_, err = body.Write(content)
	}
	if err == nil {
		// However long the content took, the server has its full time to answer.
		err = session.UpdateDeadline(p.server.timeouts.data)
	}
	if err != nil {
		return fmt.Errorf("the server did not take the message: %w", err)
	}
	if err := p.record.add(offered, to); err != nil {
		_ = session.Close() // Any further command would close the message, and so send it.
		return err
	}
	switch err := p.server.judge(body.Close()); {
	case err == nil:
		p.record.conclude(accepted, to)
		return nil
	case answered(err):
		p.record.conclude(refused, to)
		return fmt.Errorf("the server refused the message: %w", err)
	default:
		return errUnconfirmed
	}
}

func settle(recipients []recipient, err error) {
	for _, r := range recipients {
		r.delivery.Err = err
	}
}
