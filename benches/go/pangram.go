// A long text shows whether the search stops at the last new letter, and how often it is read.

package pangram

import (
	"strings"
	"testing"
)

func BenchmarkCompleteEarly(b *testing.B) {
	text := strings.Repeat("Sphinx of black quartz, judge my vow. ", 100)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		IsPangram(text)
	}
}

func GrowthOneLetterMissing(b *testing.B, size int) {
	text := strings.Repeat("Sphinx of black quart, judge my vow. ", size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		IsPangram(text)
	}
}
