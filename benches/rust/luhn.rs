// A card number shows allocations and set-up; a long one shows repeated passes and indexing into
// characters.

use test::Bencher;

#[bench]
fn card_number(b: &mut Bencher) {
    b.iter(|| luhn::is_valid("4000 0012 3456 7899"));
}

#[bench]
fn letter_near_the_start(b: &mut Bencher) {
    let code = format!("1x{}", "18 ".repeat(200));
    b.iter(|| luhn::is_valid(&code));
}

#[bench]
fn long_number(b: &mut Bencher, size: usize) {
    let code = "18 ".repeat(size);
    b.iter(|| luhn::is_valid(&code));
}
