export default [
  {
    note: 'rust/anagram',
    remark: 'case-goes-beyond-ascii',
    triggers: ['fn f() { let word = word.to_ascii_lowercase(); }'],
    ignores: ['fn f() { let word = word.to_lowercase(); }'],
  },
  {
    note: 'rust/anagram',
    remark: 'collect-straight-into-the-set',
    triggers: [
      'fn f() { let mut found = HashSet::new(); for c in words { if matches(c) { found.insert(*c); } } found }',
    ],
    ignores: ['fn f() { words.iter().copied().filter(|c| matches(c)).collect() }'],
  },
  {
    note: 'rust/anagram',
    remark: 'prepare-the-target-word-once',
    triggers: ['fn anagrams_for() { xs.iter().filter(|c| sorted(word) == sorted(c)) }'],
    ignores: ['fn anagrams_for() { let t = sorted(word); xs.iter().filter(|c| t == sorted(c)) }'],
  },
  {
    note: 'rust/anagram',
    remark: 'borrow-the-words-not-the-list',
    triggers: ["fn f<'a>(possible_anagrams: &'a [&str]) {}"],
    ignores: ["fn f<'a>(possible_anagrams: &[&'a str]) {}"],
  },
  {
    note: 'rust/anagram',
    remark: 'compare-characters-not-bytes',
    triggers: ['fn f() { word.bytes() }'],
    ignores: ['fn f() { word.chars() }'],
  },
  {
    note: 'rust/anagram',
    remark: 'sorting-as-the-test',
    triggers: ['fn f() { letters.sort_unstable(); }'],
    ignores: ['fn f() { letters.len(); }'],
  },
];
