export default [
  {
    note: 'rust/iterators',
    remark: 'count-without-collecting',
    triggers: ['fn f() { let vowels = text.chars().filter(is_vowel).collect::<Vec<_>>().len(); }'],
    ignores: [
      'fn f() { let distinct = text.chars().collect::<HashSet<_>>().len(); }',
      'fn f() { let vowels = text.chars().filter(is_vowel).count(); }',
      'fn f() { s.chars().count() }',
    ],
    fixes: [['fn f() { s.chars().collect::<Vec<_>>().len() }', 'fn f() { s.chars().count() }']],
  },
  {
    note: 'rust/iterators',
    remark: 'this-fold-has-a-name',
    triggers: [
      'fn f() { (1..=64).fold(0, |t: u64, s: u32| t + square(s)) }',
      'fn f() { let total = values.iter().fold(0, |sum, value| sum + value); }',
      'fn f() { items.fold(0, |acc, n| n * n + acc) }',
      'fn f() { index.reduce(|first, item| first + term) }',
      'fn f() { items.fold(0, |sum, n| { sum + n * n }) }',
    ],
    ignores: [
      'fn f() { let number = digits.fold(0, |sum, digit| sum * 10 + digit); }',
      'fn f() { let total: u32 = values.iter().sum(); }',
      'fn f() { xs.iter().fold(1, |a, x| a * x) }',
    ],
    fixes: [['fn f() { xs.iter().fold(0, |a, x| a + x) }', 'fn f() { xs.iter().sum() }']],
  },
  {
    note: 'rust/iterators',
    remark: 'loop-over-the-items',
    triggers: ['fn f() { for i in 0..items.len() { total += items[i]; } }'],
    ignores: ['fn f() { for i in 0..items.len() { total += items[i + 1]; } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'keep-the-chain-going',
    triggers: [
      'fn f() { xs.map(f).collect::<Vec<_>>().iter().sum() }',
      'fn f() { index.collect::<Vec<total>>().into_iter() }',
    ],
    ignores: ['fn f() { xs.map(f).sum() }'],
  },
  {
    note: 'rust/iterators',
    remark: 'search-with-any-all-and-find',
    triggers: [
      'fn f() { for d in 2..n { if n % d == 0 { return false; } } }',
      'fn f() { for d in 2..n { if n % d == 0 { return false } } }',
      'fn f() { for d in 2..n { if n % d == 0 { found = true; break; } } }',
    ],
    ignores: ['fn f() { for d in 2..n { if n % d == 0 { count += 1; } } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'add-up-with-sum',
    triggers: [
      'fn f() { let mut sum = 0; for n in 1..=9 { sum += n * n; } }',
      'fn f() { let mut sum: u32 = 0; for n in 1..=9 { sum += n; } }',
      'fn f() { let mut sum = 0; for n in 1..=9 { sum = sum + n; } }',
      'fn f() { let mut sum: u32 = 0; for n in 1..=9 { sum = sum + n; } }',
    ],
    ignores: ['fn f() { let mut sum = 0; for n in 1..=9 { sum += n; log(sum); } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'count-with-filter-and-count',
    triggers: [
      'fn f() { for x in xs { if x > 1 { n += 1; } } }',
      'fn f() { pairs.fold(0, |acc, (a, b)| if a != b { acc + 1 } else { acc }) }',
      'fn f() { items.filter(is_mine).map(|_| 1).sum() }',
    ],
    ignores: ['fn f() { for x in xs { if x > 1 { n += x; } } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'build-the-collection-with-collect',
    triggers: [
      'fn f() { let mut out = Vec::new(); for x in xs { out.push(x * 2); } }',
      'fn f() { let mut out = Vec::new(); for x in xs { out.push(x * 2) } }',
      'fn f() { let mut out = Vec::new(); for x in xs { if x > 0 { out.push(x); } } }',
      'fn f() { let mut out = Vec::new(); xs.for_each(|x| out.push(x * 2)); }',
    ],
    ignores: [
      'fn map(xs: Vec<u8>) { let mut out = Vec::new(); for x in xs { out.push(change(x)); } }',
      'fn f() { let mut out = vec![1]; for x in xs { out.push(x * 2); } }',
    ],
  },
  {
    note: 'rust/iterators',
    remark: 'ask-any-instead-of-counting',
    triggers: [
      'fn f() { s.chars().filter(|c| c.is_alphabetic()).count() > 0 }',
      'fn f() { s.chars().filter(|c| c.is_lowercase()).count() == 0 }',
      'fn f() { s.chars().filter(|c| c.is_lowercase()).count() != 0 }',
      'fn f() { s.chars().find(|c| c.is_lowercase()).is_some() }',
    ],
    ignores: ['fn f() { s.chars().filter(|c| c.is_alphabetic()).count() > 1 }'],
  },
  {
    note: 'rust/iterators',
    remark: 'let-enumerate-do-the-counting',
    triggers: ['fn f() { let mut i = 0; for x in xs { show(i, x); i += 1; } }'],
    ignores: ['fn f() { let mut i = 0; for x in xs { if x > 1 { i += 1; } } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'loop-with-for',
    triggers: ['fn f() { while let Some(c) = it.next() { show(c); } }'],
    ignores: ['fn f() { while let Some(c) = it.next() { show(it.peek()); } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'a-plain-loop-suits-side-effects',
    triggers: ['fn f() { xs.iter().for_each(|x| {\na(x);\nb(x);\nc(x);\n}); }'],
    ignores: ['fn f() { xs.iter().for_each(|x| a(x)); }'],
  },
  {
    note: 'rust/iterators',
    remark: 'copy-the-items-with-copied',
    ignores: ['fn f() { m.keys().map(|k| *k + 1) }'],
    fixes: [
      ['fn f() { m.keys().map(|k| *k) }', 'fn f() { m.keys().copied() }'],
      ['fn f() { items.map(|&item| item) }', 'fn f() { items.copied() }'],
      ['fn f() { items.map(|item| item.clone()) }', 'fn f() { items.cloned() }'],
    ],
  },
  {
    note: 'rust/iterators',
    remark: 'include-the-end-with',
    triggers: ['fn f() { for i in 1..(n + 1) { run(i); } }'],
    ignores: ['fn f() { for i in 1..=n { run(i); } }'],
    fixes: [
      ['fn f() { for i in 1..n + 1 { run(i); } }', 'fn f() { for i in 1..=n { run(i); } }'],
      ['fn f() { for i in 1..(n + 1) { run(i); } }', 'fn f() { for i in 1..=n { run(i); } }'],
    ],
  },
  {
    note: 'rust/iterators',
    remark: 'filter-and-map-in-one-step',
    ignores: ['fn f() { xs.iter().flat_map(|s| s.chars()) }'],
    fixes: [
      ['fn f() { xs.iter().map(|s| s.chars()).flatten() }', 'fn f() { xs.iter().flat_map(|s| s.chars()) }'],
      ['fn f() { items.filter(|item| item.is_some()).map(|y| y.unwrap()) }', 'fn f() { items.flatten() }'],
    ],
  },
  {
    note: 'rust/iterators',
    remark: 'say-filter-and-map-separately',
    triggers: [
      'fn f() { xs.filter_map(|x| if x > 1 { Some(x * 2) } else { None }) }',
      'fn f() { items.filter_map(|(i, e)| match i % 2 { 0 => Some(e), _ => None }) }',
    ],
    ignores: ['fn f() { xs.filter_map(|x| x.to_digit(10)) }'],
  },
  {
    note: 'rust/iterators',
    remark: 'no-vec-is-needed-in-between',
    triggers: ["fn f() { let words = s.split(' ').collect::<Vec<_>>(); words.iter().count() }"],
    ignores: ["fn f() { let words = s.split(' ').collect::<Vec<_>>(); words.iter().count() + words.len() }"],
  },
  {
    note: 'rust/iterators',
    remark: 'collect-instead-of-folding-into-a-collection',
    triggers: ['fn f() { items.fold(HashSet::new(), |mut seen, n| { seen.insert(n); seen }) }'],
    ignores: ['fn f() { items.fold(0, |sum, n| sum + n) }'],
  },
  {
    note: 'rust/iterators',
    remark: 'stop-at-the-first-failure-with-try-fold',
    triggers: ['fn f() { items.fold(Ok(0), |sum, n| add(sum, n)) }'],
    ignores: ['fn f() { items.try_fold(0, add) }'],
  },
  {
    note: 'rust/iterators',
    remark: 'name-the-parts-of-the-pair',
    triggers: ['fn f() { pairs.filter(|x| x.0 != x.1) }'],
    ignores: ['fn f() { pairs.filter(|(a, b)| a != b) }'],
  },
  {
    note: 'rust/iterators',
    remark: 'count-with-a-range-instead-of-while',
    triggers: ['fn f() { let mut j = 2 * i; while j <= limit { sieve[j] = false; j += i; } }'],
    ignores: ['fn f() { while low < high { low += 1; } }'],
  },
  {
    note: 'rust/iterators',
    remark: 'ask-the-chars-without-collecting-them',
    triggers: ['fn f() { text.chars().rev().collect::<String>().chars() }'],
    ignores: ['fn f() { text.chars().rev().collect::<String>() }'],
  },
  {
    note: 'rust/iterators',
    remark: 'pass-the-function-itself',
    triggers: ['fn verse(n: u32) {} fn f() { range.map(|n| verse(n)) }'],
    ignores: ['fn verse(n: u32) {} fn f() { range.map(|n| verse(n + 1)) }'],
  },
];
