package mail

import (
	"fmt"
	netmail "net/mail"
	"strings"
	"unicode"

	"golang.org/x/net/idna"
)

// parseAddress gives an address whose domain is in ASCII, which every server takes.
func parseAddress(text string) (*netmail.Address, error) {
	address, err := netmail.ParseAddress(text)
	if err == nil {
		address.Address, err = withASCIIDomain(address.Address)
	}
	if err != nil || strings.ContainsFunc(text, unicode.IsControl) {
		return nil, fmt.Errorf("%q is not a mail address", text)
	}
	address.Name = oneLine(address.Name)
	return address, nil
}

// withASCIIDomain writes the domain of an address, or a bare domain, as RFC 5890 has it.
func withASCIIDomain(address string) (string, error) {
	at := strings.LastIndexByte(address, '@') + 1
	if isASCII(address[at:]) {
		return address, nil
	}
	domain, err := idna.Lookup.ToASCII(address[at:])
	return address[:at] + domain, err
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

// needsUTF8 reports whether only a server with SMTPUTF8 can carry an address. The part before the @ has no ASCII form.
func needsUTF8(address *netmail.Address) bool { return !isASCII(address.Address) }

func parseRecipients(list []string, seen map[string]bool) ([]*netmail.Address, error) {
	var addresses []*netmail.Address
	for _, text := range list {
		address, err := parseAddress(text)
		if err != nil {
			return nil, err
		}
		if key := mailbox(address.Address); !seen[key] {
			seen[key] = true
			addresses = append(addresses, address)
		}
	}
	return addresses, nil
}

// mailbox identifies a person, however the study or an older record spells the address.
func mailbox(address string) string {
	if ascii, err := withASCIIDomain(address); err == nil {
		address = ascii
	}
	return strings.ToLower(address)
}

// envelope gives the address as SMTP wants it: in angle brackets, quoted where need be.
func envelope(address *netmail.Address) string {
	return (&netmail.Address{Address: address.Address}).String()
}
