export default [
  {
    note: 'python/anagram',
    remark: 'prepare-the-target-once',
    triggers: [
      'found = [c for c in candidates if sorted(c.lower()) == sorted(word.lower())]',
      'found = [c for c in candidates if letters(c) == letters(word)]',
    ],
    ignores: ['letters = sorted(word.lower())\nfound = [c for c in candidates if sorted(c.lower()) == letters]'],
  },
  {
    note: 'python/anagram',
    remark: 'a-set-forgets-how-many-there-are',
    triggers: ['same = set(a) == set(b)'],
    ignores: ['same = sorted(a) == sorted(b)'],
  },
  {
    note: 'python/anagram',
    remark: 'compare-letters-instead-of-trying-every-order',
    triggers: ['orders = set(permutations(word))', 'orders = itertools.permutations(word.lower())'],
    ignores: ['letters = sorted(word)'],
  },
  {
    note: 'python/anagram',
    remark: 'sorted-lists-can-be-compared-as-they-are',
    triggers: ['same = "".join(sorted(a)) == "".join(sorted(b))', "same = ''.join(sorted(a)) == ''.join(sorted(b))"],
    ignores: ['same = sorted(a) == sorted(b)'],
  },
  {
    note: 'python/anagram',
    remark: 'compare-sorted-letters',
    triggers: [
      'for c in candidates:\n    for letter in c:\n        tally(letter)',
      'def same(a, b):\n    return all(a.count(c) == b.count(c) for c in a + b)',
    ],
    ignores: ['for c in candidates:\n    check(sorted(c))', 'value.sort()'],
  },
  {
    note: 'python/anagram',
    remark: 'letters-in-order',
    triggers: ['same = sorted(a) == sorted(b)', 'value.sort()', 'key = sorted(c for c in word.lower())'],
    ignores: ['same = a == b', 'def same(a, b):\n    return all(a.count(c) == b.count(c) for c in a + b)'],
  },
  {
    note: 'python/anagram',
    remark: 'letters-counted',
    triggers: ['same = Counter(word) == Counter(other)'],
    ignores: ['def same(a, b):\n    return all(a.count(c) == b.count(c) for c in a + b)'],
  },
];
