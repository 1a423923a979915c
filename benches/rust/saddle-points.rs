// With n rows of n, finding each extreme once is quadratic, and finding it for every cell is
// cubic.
// xr sizes: 4..512

use test::Bencher;

#[bench]
fn all_equal(b: &mut Bencher) {
    let matrix = vec![vec![7; 32]; 32];
    b.iter(|| saddle_points::find_saddle_points(&matrix));
}

#[bench]
fn square(b: &mut Bencher, size: usize) {
    let matrix: Vec<Vec<_>> = (0..size)
        .map(|y| (0..size).map(|x| (x + y) as _).collect())
        .collect();
    b.iter(|| saddle_points::find_saddle_points(&matrix));
}
