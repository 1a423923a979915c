// A stack is linear; removing pairs again and again is quadratic when they nest.
// xr sizes: 8..8192

package matchingbrackets

import (
	"strings"
	"testing"
)

func BenchmarkAmongText(b *testing.B) {
	text := strings.Repeat("call(items[i], {key: (a + b)}); ", 20)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		Bracket(text)
	}
}

func GrowthDeeplyNested(b *testing.B, size int) {
	text := strings.Repeat("{[(", size) + strings.Repeat(")]}", size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		Bracket(text)
	}
}
