// Distinct words show a solution that searches the text again for each of them.
// xr sizes: 8..16384

package wordcount

import (
	"strconv"
	"strings"
	"testing"
)

func BenchmarkSentence(b *testing.B) {
	for i := 0; i < b.N; i++ {
		WordCount("It's a 'small' world, isn't it? A small, small world!")
	}
}

func GrowthDistinctWords(b *testing.B, size int) {
	words := make([]string, size)
	for n := range words {
		words[n] = "word" + strconv.Itoa(n)
	}
	text := strings.Join(words, " ")
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		WordCount(text)
	}
}
