// Many candidates show whether the word is prepared once; a long word shows how letters are
// compared.

use test::Bencher;

#[bench]
fn many_candidates(b: &mut Bencher) {
    let pool = [
        "Earth", "hearth", "HATER", "tree", "heard", "Heart", "rathe", "weather",
    ];
    let candidates: Vec<&str> = pool.iter().copied().cycle().take(400).collect();
    b.iter(|| anagram::anagrams_for("heart", &candidates));
}

#[bench]
fn long_word(b: &mut Bencher, size: usize) {
    let word: String = ('a'..='z').cycle().take(size).collect();
    let reversed: String = word.chars().rev().collect();
    b.iter(|| anagram::anagrams_for(&word, &[reversed.as_str()]).len());
}
