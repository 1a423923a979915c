// Shifts against `pow` and loops. The board has 64 squares, so nothing grows.

use test::Bencher;

#[bench]
fn every_square(b: &mut Bencher) {
    b.iter(|| {
        (1..=64)
            .map(|n| grains::square(test::black_box(n)))
            .fold(0, |all, grains| all | grains)
    });
}

#[bench]
fn total(b: &mut Bencher) {
    b.iter(grains::total);
}
