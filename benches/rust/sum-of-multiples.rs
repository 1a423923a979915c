// Large factors favour stepping through multiples; small ones favour testing each number.
// xr sizes: 16..32768

use test::Bencher;

#[bench]
fn large_factors(b: &mut Bencher) {
    b.iter(|| sum_of_multiples::sum_of_multiples(20_000, &[997, 1009, 4001]));
}

#[bench]
fn small_factors(b: &mut Bencher, size: usize) {
    b.iter(|| sum_of_multiples::sum_of_multiples(size as _, &[2, 3, 5, 7]));
}
