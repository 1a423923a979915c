// Many candidates show whether the word is prepared once; a long word shows how letters are compared.
// xr sizes: 8..8192

package anagram

import (
	"strings"
	"testing"
)

func BenchmarkManyCandidates(b *testing.B) {
	candidates := strings.Fields(strings.Repeat("Earth hearth HATER tree heard weather ", 50))
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		Detect("heart", candidates)
	}
}

func GrowthLongWord(b *testing.B, size int) {
	word, candidates := strings.Repeat("abcd", size), []string{strings.Repeat("dcba", size)}
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		Detect(word, candidates)
	}
}
