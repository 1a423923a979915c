// A loop against the closed form, though the optimiser can turn one into the other. Above 361,
// the square of the sum overflows a u32.
// xr sizes: 4..256

use test::Bencher;

#[bench]
fn square_of_sum(b: &mut Bencher) {
    b.iter(|| difference_of_squares::square_of_sum(300));
}

#[bench]
fn sum_of_squares(b: &mut Bencher) {
    b.iter(|| difference_of_squares::sum_of_squares(300));
}

#[bench]
fn difference(b: &mut Bencher, size: usize) {
    b.iter(|| difference_of_squares::difference(size as _));
}
