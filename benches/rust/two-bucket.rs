// Simulating one way of pouring against searching every state. Moves are counted in a u8, which
// bounds the size.
// xr sizes: 4..60

use test::Bencher;

#[bench]
fn impossible(b: &mut Bencher) {
    b.iter(|| two_bucket::solve(30, 48, 7, &two_bucket::Bucket::One));
}

#[bench]
fn many_moves(b: &mut Bencher, size: usize) {
    let (small, large, goal) = (size as _, (size + 1) as _, (size / 2) as _);
    b.iter(|| two_bucket::solve(small, large, goal, &two_bucket::Bucket::Two));
}
