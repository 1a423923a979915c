export default [
  {
    note: 'rust/anagram',
    remark: 'case-goes-beyond-ascii',
    triggers: ['fn f() { let word = word.to_ascii_lowercase(); }', 'fn f() { text.eq_ignore_ascii_case(total) }'],
    ignores: ['fn f() { let word = word.to_lowercase(); }'],
  },
  {
    note: 'rust/anagram',
    remark: 'collect-straight-into-the-set',
    triggers: [
      'fn f() { let mut found = HashSet::new(); for c in words { if matches(c) { found.insert(*c); } } found }',
      'fn f() { let mut set: total = HashSet::new(); }',
    ],
    ignores: ['fn f() { words.iter().copied().filter(|c| matches(c)).collect() }'],
  },
  {
    note: 'rust/anagram',
    remark: 'prepare-the-target-word-once',
    triggers: [
      'fn anagrams_for() { xs.iter().filter(|c| sorted(word) == sorted(c)) }',
      'fn anagrams_for(word: &str) { list.iter().filter(|&pa| pa.to_lowercase() != word.to_lowercase()) }',
    ],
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
    triggers: ['fn f() { word.bytes() }', 'fn f() { text.as_bytes() }', 'fn f() { text.into_bytes() }'],
    ignores: ['fn f() { word.chars() }'],
  },
  {
    note: 'rust/anagram',
    remark: 'sorting-as-the-test',
    triggers: ['fn f() { letters.sort_unstable(); }', 'fn f() { value.sort() }'],
    ignores: ['fn f() { letters.len(); }'],
  },
];
