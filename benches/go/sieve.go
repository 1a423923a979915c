// A true sieve is nearly linear; dividing, or searching a list of multiples, is not.
// xr sizes: 32..131072

package sieve

import "testing"

func BenchmarkHundred(b *testing.B) {
	for i := 0; i < b.N; i++ {
		Sieve(100)
	}
}

func GrowthUpTo(b *testing.B, size int) {
	for i := 0; i < b.N; i++ {
		Sieve(size)
	}
}
