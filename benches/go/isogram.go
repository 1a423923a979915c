// An early repeat shows whether the search stops there.

package isogram

import (
	"strings"
	"testing"
)

func BenchmarkWholeAlphabet(b *testing.B) {
	for i := 0; i < b.N; i++ {
		IsIsogram("Blowzy night-frumps vexd Jack Q")
	}
}

func GrowthEarlyRepeat(b *testing.B, size int) {
	phrase := strings.Repeat("Aardvark ", size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		IsIsogram(phrase)
	}
}
