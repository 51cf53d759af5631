package guess

import (
	"slices"
	"strings"
)

// none is the answer that no column has a role.
const none = "none"

// put asks a question, if there is anybody to ask.
func (g *guesser) put(q Question) (choice int, answered bool) {
	if g.asker == nil {
		return 0, false
	}
	return g.asker(q)
}

// ask gives the answer to a question, or keeps the question and gives the first choice.
func (g *guesser) ask(q Question) (choice int, answered bool) {
	if choice, answered = g.put(q); !answered {
		choice, g.Questions = 0, append(g.Questions, q)
	}
	return choice, answered
}

// confirm asks a question to which the guess is yes. A no leaves it open, for the user to settle in the study.
func (g *guesser) confirm(q Question) {
	if choice, answered := g.put(q); !answered || choice != 0 {
		g.Questions = append(g.Questions, q)
	}
}

// choose asks which of some options is right, the likeliest first.
func choose[T any](g *guesser, q Question, options []T, name func(T) string) T {
	for _, option := range options {
		q.Choices = append(q.Choices, name(option))
	}
	choice, _ := g.ask(q)
	return options[choice]
}

// chooseColumn asks which of some columns has a role. Nil among them stands for none.
func (g *guesser) chooseColumn(key, text string, columns ...*profile) *profile {
	const most = 8
	if len(columns) > most {
		columns = slices.Delete(columns, most-1, len(columns)-1)
	}
	return choose(g, Question{Key: key, Text: text, Samples: samples(columns...)}, columns, func(p *profile) string {
		if p == nil {
			return none
		}
		return p.header
	})
}

func joined(headers []string) string { return strings.Join(headers, " + ") }
