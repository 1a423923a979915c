// Trial division with and without the square root, against a sieve.
// xr sizes: 16..16384

use test::Bencher;

#[bench]
fn tenth(b: &mut Bencher) {
    b.iter(|| nth_prime::nth(9));
}

#[bench]
fn nth(b: &mut Bencher, size: usize) {
    b.iter(|| nth_prime::nth(size as _));
}
