// Long strands show copies of the input, and indexing that is not constant time.

package hamming

import (
	"strings"
	"testing"
)

func BenchmarkShortStrands(b *testing.B) {
	for i := 0; i < b.N; i++ {
		Distance("GATTACAGATTACA", "GACTATAGATCACA")
	}
}

func GrowthLongStrands(b *testing.B, size int) {
	left, right := strings.Repeat("ACGT", size), strings.Repeat("AGGT", size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		Distance(left, right)
	}
}
