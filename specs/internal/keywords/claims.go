package keywords

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Text is the free text of a row, and the row's hours.
type Text struct {
	Words string
	Time  float64
}

// Claim is a word, and the rows and time that it would match if it were a term, after the claims before it.
type Claim struct {
	Word string
	Rows int
	Time float64
}

// maxSearched bounds the texts from which the words are chosen. Their claims are then counted in all texts.
const maxSearched = 10_000

// Claims finds up to so many words that would match most of the time of some texts, or most of the texts if they
// have no time. Each is the best for the texts that those before it leave.
func Claims(texts []Text, most int) []Claim {
	var sample []Text
	for i := 0; i < len(texts); i += 1 + len(texts)/maxSearched {
		sample = append(sample, texts[i])
	}
	var claims []Claim
	var terms [][]string
	for _, word := range bestWords(sample, most) {
		claims = append(claims, Claim{Word: strings.Clone(word)})
		terms = append(terms, []string{word})
	}
	for k, i := range matchAll(terms, texts) {
		if i != None {
			claims[i].Rows++
			claims[i].Time += texts[k].Time
		}
	}
	return slices.DeleteFunc(claims, func(c Claim) bool { return c.Rows == 0 })
}

// matchAll gives the rule of each text. Many texts are shared among the cores.
func matchAll(terms [][]string, texts []Text) []int32 {
	const share = 1 << 16
	matches := make([]int32, len(texts))
	var workers sync.WaitGroup
	for first := 0; first < len(texts); first += share {
		workers.Go(func() {
			rules := New(terms)
			for i := first; i < min(first+share, len(texts)); i++ {
				matches[i] = int32(rules.Match(texts[i].Words))
			}
		})
	}
	workers.Wait()
	return matches
}

func bestWords(texts []Text, most int) (best []string) {
	spellings, holders := index(texts)
	claimed := make([]bool, len(texts))
	for len(best) < most {
		var top Claim
		var topTexts []int
		for word, own := range holders {
			claim := Claim{Word: spellings[word]}
			for _, i := range own {
				if !claimed[i] {
					claim.Rows++
					claim.Time += texts[i].Time
				}
			}
			if cmp.Or(cmp.Compare(claim.Time, top.Time), cmp.Compare(claim.Rows, top.Rows)) > 0 {
				top = claim
				topTexts = own
			}
		}
		if top.Rows == 0 {
			break
		}
		best = append(best, top.Word)
		for _, i := range topTexts {
			claimed[i] = true
		}
	}
	return best
}

// index lists the words that could be terms, as they were first spelt, and the texts that hold each.
func index(texts []Text) (spellings []string, holders [][]int) {
	numbers := map[string]int{}
	for i, text := range texts {
		for word := range strings.FieldsFuncSeq(text.Words, func(r rune) bool { return !isWordRune(r) }) {
			folded := string(appendFolded(nil, word))
			if len(folded) < len("oil ") || vague[folded] || strings.ContainsFunc(word, unicode.IsDigit) {
				continue
			}
			n, known := numbers[folded]
			if !known {
				n = len(spellings)
				numbers[folded] = n
				spellings = append(spellings, strings.ToLower(word))
				holders = append(holders, nil)
			}
			if own := holders[n]; len(own) == 0 || own[len(own)-1] != i {
				holders[n] = append(own, i)
			}
		}
	}
	return spellings, holders
}

// vague has the commonest words of work orders, in English and Polish, that say nothing of where a fault was.
var vague = func() map[string]bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(`the and for from with not has was are out off all due per after again will won
		replace replaced repair repairs repaired change changed changeout fit fix check inspect investigate remove install adjust
		fault faults faulty failed failure broken damaged working needs required new left right front rear lhs rhs side hand
		nie się dla przy oraz brak wymiana naprawa awaria usterka uszkodzenie uszkodzony uszkodzona lewy prawy lewa prawa`) {
		words[string(appendFolded(nil, word))] = true
	}
	return words
}()
