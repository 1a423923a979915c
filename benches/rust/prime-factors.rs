// A prime shows whether the search stops at the square root.
// xr sizes: 1024..16777216

use test::Bencher;

#[bench]
fn many_small_factors(b: &mut Bencher) {
    b.iter(|| prime_factors::factors(4096 * 729 * 625));
}

#[bench]
fn two_large_factors(b: &mut Bencher) {
    b.iter(|| prime_factors::factors(10_007 * 10_009));
}

#[bench]
fn prime(b: &mut Bencher, size: usize) {
    let prime = (size as u64..)
        .find(|&n| (2..).take_while(|d| d * d <= n).all(|d| n % d != 0))
        .unwrap();
    b.iter(|| prime_factors::factors(prime as _));
}
