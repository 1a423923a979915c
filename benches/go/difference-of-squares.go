// A loop against the closed form.
// xr sizes: 8..8192

package differenceofsquares

import "testing"

func BenchmarkHundred(b *testing.B) {
	for i := 0; i < b.N; i++ {
		Difference(100)
	}
}

func GrowthDifference(b *testing.B, size int) {
	for i := 0; i < b.N; i++ {
		Difference(size)
	}
}
