// Near misses show how much is compared or copied at each position.
// xr sizes: 8..16384

use test::Bencher;

#[bench]
fn equal(b: &mut Bencher) {
    let (first, second) = (vec![5; 2000], vec![5; 2000]);
    b.iter(|| sublist::sublist(&first, &second));
}

#[bench]
fn match_at_the_end(b: &mut Bencher, size: usize) {
    let list: Vec<i32> = (0..size as i32).collect();
    b.iter(|| sublist::sublist(&list[size - 4..], &list));
}

#[bench]
fn near_misses(b: &mut Bencher, size: usize) {
    let (mut short, long) = (vec![0; size / 2], vec![0; size]);
    short.push(1);
    b.iter(|| sublist::sublist(&short, &long));
}
