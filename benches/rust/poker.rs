// Many hands show whether each is parsed once or in every comparison.
// xr sizes: 8..4096

use test::Bencher;

const HANDS: [&str; 8] = [
    "2S 5D 9C JH KS",
    "7S 7D 2C 9H QS",
    "AS 2D 3C 4H 5S",
    "9S 9D 9C 4H 4S",
    "10S 10D 3C 3H AS",
    "2H 6H 8H JH KH",
    "QS QD QC 5H 8S",
    "6C 7C 8C 9C 10C",
];

#[bench]
fn tie_on_kickers(b: &mut Bencher) {
    b.iter(|| poker::winning_hands(&["KS KD 9C 6H 3S", "KH KC 9D 6S 4C"]));
}

#[bench]
fn many_hands(b: &mut Bencher, size: usize) {
    let hands: Vec<&str> = HANDS.iter().copied().cycle().take(size).collect();
    b.iter(|| poker::winning_hands(&hands));
}
