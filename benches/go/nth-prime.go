// Trial division with and without the square root, against a sieve.
// xr sizes: 16..8192

package nthprime

import "testing"

func BenchmarkTenth(b *testing.B) {
	for i := 0; i < b.N; i++ {
		Nth(10)
	}
}

func GrowthNthPrime(b *testing.B, size int) {
	for i := 0; i < b.N; i++ {
		Nth(size)
	}
}
