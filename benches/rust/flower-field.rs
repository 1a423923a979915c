// Sparse and dense fields favour different loops; a wide one shows rows that are searched from
// their start.
// xr sizes: 8..8192

use test::Bencher;

fn field(width: usize, height: usize, spacing: usize) -> Vec<String> {
    let cell = |x: usize, y: usize| if (x + 3 * y) % spacing == 0 { '*' } else { ' ' };
    (0..height)
        .map(|y| (0..width).map(|x| cell(x, y)).collect())
        .collect()
}

fn annotate(b: &mut Bencher, field: Vec<String>) {
    let rows: Vec<&str> = field.iter().map(String::as_str).collect();
    b.iter(|| flower_field::annotate(&rows));
}

#[bench]
fn sparse(b: &mut Bencher) {
    annotate(b, field(30, 30, 23));
}

#[bench]
fn dense(b: &mut Bencher) {
    annotate(b, field(30, 30, 2));
}

#[bench]
fn wide(b: &mut Bencher, size: usize) {
    annotate(b, field(size, 4, 5));
}
