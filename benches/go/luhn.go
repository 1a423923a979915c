// A card number shows set-up, such as compiling a pattern; a long one shows repeated passes.

package luhn

import (
	"strings"
	"testing"
)

func BenchmarkCardNumber(b *testing.B) {
	for i := 0; i < b.N; i++ {
		Valid("4000 0012 3456 7899")
	}
}

func GrowthLongNumber(b *testing.B, size int) {
	code := strings.Repeat("18 ", size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		Valid(code)
	}
}
