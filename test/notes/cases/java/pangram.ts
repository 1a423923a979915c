export default [
  {
    note: 'java/pangram',
    remark: 'counting-to-26-can-be-fooled',
    triggers: ['boolean f() { keep(Character.isLetter(c)); return seen.size() == 26; }'],
    ignores: ["boolean f() { keep(c >= 'a' && c <= 'z'); return seen.size() == 26; }"],
  },
  {
    note: 'java/pangram',
    remark: 'ask-about-each-letter-of-the-alphabet',
    triggers: ['void f() { for (char a : as) { for (char b : bs) { check(a, b); } } }'],
    ignores: ["void f() { for (char c = 'a'; c <= 'z'; c++) { check(c); } }"],
  },
  {
    note: 'java/pangram',
    remark: 'a-set-of-letters',
    triggers: ['long n = text.chars().distinct().count();'],
    ignores: ['long n = text.chars().count();'],
  },
  {
    note: 'java/pangram',
    remark: 'a-set-is-enough-for-the-letters',
    triggers: ['void f() { Map<Character, Integer> seen = new HashMap<>(); }'],
    ignores: ['void f() { Set<Character> seen = new HashSet<>(); }'],
  },
  {
    note: 'java/pangram',
    remark: 'asking-about-every-letter',
    triggers: ['boolean ok = ALPHABET.chars().allMatch(c -> text.indexOf(c) >= 0);'],
    ignores: ['boolean ok = count == 26;'],
  },
  {
    note: 'java/pangram',
    remark: 'ask-whether-all-the-letters-are-there',
    triggers: ['int[] counts = new int[26];'],
    ignores: ['boolean ok = ALPHABET.chars().allMatch(c -> text.indexOf(c) >= 0);'],
  },
  {
    note: 'java/pangram',
    remark: 'keep-the-letters-in-a-local-variable',
    triggers: [
      'class P { private Set<Integer> seen = new HashSet<>(); boolean isPangram(int c) { return seen.add(c); } }',
    ],
    ignores: ['class P { boolean isPangram(int c) { Set<Integer> seen = new HashSet<>(); return seen.add(c); } }'],
  },
];
