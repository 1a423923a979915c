export default [
  {
    note: 'java/streams',
    remark: 'let-a-stream-ask-the-question',
    triggers: [
      'boolean f() { for (String w : words) { if (w.isEmpty()) { return true; } } return false; }',
      'boolean f() { for (int n : ns) { if (n < 0) { return false; } }\nreturn true; }',
    ],
    ignores: ['boolean f() { return words.stream().anyMatch(String::isEmpty); }'],
  },
  {
    note: 'java/streams',
    remark: 'add-up-with-sum',
    triggers: ['int total = IntStream.range(0, n).reduce(0, Integer::sum);'],
    ignores: ['int product = IntStream.range(1, n).reduce(1, (a, b) -> a * b);'],
  },
  {
    note: 'java/streams',
    remark: 'collect-the-stream-instead-of-adding-in-foreach',
    triggers: ['void f() { words.stream().map(String::trim).forEach(w -> out.add(w)); }'],
    ignores: ['void f() { out = words.stream().map(String::trim).toList(); }'],
  },
  {
    note: 'java/streams',
    remark: 'leave-out-parallel-for-small-inputs',
    triggers: ['int n = word.chars().parallel().sum();'],
    ignores: ['int n = word.chars().sum();'],
  },
  {
    note: 'java/streams',
    remark: 'use-a-method-reference',
    triggers: ['long n = s.chars().filter(c -> Character.isLetter(c)).count();'],
    ignores: ['long n = s.chars().filter(c -> !Character.isLetter(c)).count();'],
  },
  {
    note: 'java/streams',
    remark: 'stream-the-array-directly',
    ignores: ['var words = Arrays.stream(text.split(" "));'],
    fixes: [['var words = Arrays.asList(text.split(" ")).stream();', 'var words = Arrays.stream(text.split(" "));']],
  },
];
