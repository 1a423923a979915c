// One, two or three nested loops.
// xr sizes: 32..16384

use test::Bencher;

#[bench]
fn many_triplets(b: &mut Bencher) {
    b.iter(|| pythagorean_triplet::find(420));
}

#[bench]
fn perimeter(b: &mut Bencher, size: usize) {
    b.iter(|| pythagorean_triplet::find(size as _));
}
