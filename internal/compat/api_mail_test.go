package compat_test

import (
	"context"
	"io"

	"headframe/report"
	"headframe/report/mail"
	"headframe/specs" // The names that package mail exported at 26192f3. Never edit a line of this file to make it compile.
)

func _(v mail.Delivery) {
	fields[string](&v.Address)
	fields[bool](&v.Earlier)
	fields[error](&v.Err)
}

func _(v mail.Message) {
	fields[specs.Mail](&v.Recipients)
	fields[report.Summary](&v.Summary)
	fields[string](&v.Filename, &v.Fingerprint)
	fields[[]byte](&v.PDF)
	method[func(io.Writer, func(string) string) error](v.WriteDraft)
}

func _(v mail.SendOptions) {
	fields[string](&v.Record)
	fields[bool](&v.Resend)
}

func _(v mail.Server) {
	method[func(context.Context, mail.Message, mail.SendOptions) ([]mail.Delivery, error)](v.Send)
}

var _ func(func(string) string) (*mail.Server, error) = mail.ServerFromEnv
