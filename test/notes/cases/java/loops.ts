export default [
  {
    note: 'java/loops',
    remark: 'Loop over the items themselves',
    triggers: [
      'void f() { for (int i = 0; i < days.length; i++) { total += days[i]; } }',
      'void f() { for (int i = 0; i < days.size(); i++) { total += days.get(i); } }',
    ],
    ignores: [
      'void f() { for (int i = 0; i < days.length; i++) { total += i * days[i]; } }',
      'void f() { for (int i = 0; i < days.length; i++) { days[i] = 0; } }',
    ],
  },
  {
    note: 'java/loops',
    remark: 'Loop over the characters themselves',
    triggers: ['void f() { for (int i = 0; i < word.length(); i++) { add(word.charAt(i)); } }'],
    ignores: ['void f() { for (int i = 0; i < word.length(); i++) { add(word.charAt(i), other.charAt(i)); } }'],
  },
  {
    note: 'java/loops',
    remark: 'Return as soon as you know',
    triggers: [
      'boolean f() { boolean found = false; for (int n : ns) { if (n == 0) { found = true; } } return found; }',
    ],
    ignores: ['boolean f() { for (int n : ns) { if (n == 0) { return true; } } return false; }'],
  },
  {
    note: 'java/loops',
    remark: 'Count with for instead of while',
    triggers: ['void f() { int i = 0; while (i < n) { show(i); i++; } }'],
    ignores: ['int f() { int i = 0; while (i < n) { show(i); i++; } return i; }'],
  },
  {
    note: 'java/loops',
    remark: 'Declare the counter in the loop',
    triggers: ['void f() { int i; for (i = 0; i < n; i++) { show(i); } }'],
    ignores: ['void f() { for (int i = 0; i < n; i++) { show(i); } }'],
  },
  {
    note: 'java/loops',
    remark: 'Let a stream ask the question',
    triggers: ['boolean f() { for (String w : words) { if (w.isEmpty()) { return true; } } return false; }'],
    ignores: ['boolean f() { return words.stream().anyMatch(String::isEmpty); }'],
  },
  {
    note: 'java/loops',
    remark: 'Add up with sum',
    triggers: ['int total = IntStream.range(0, n).reduce(0, Integer::sum);'],
    ignores: ['int product = IntStream.range(1, n).reduce(1, (a, b) -> a * b);'],
  },
  {
    note: 'java/loops',
    remark: 'Collect the stream instead of adding in forEach',
    triggers: ['void f() { words.stream().map(String::trim).forEach(w -> out.add(w)); }'],
    ignores: ['void f() { out = words.stream().map(String::trim).toList(); }'],
  },
  {
    note: 'java/loops',
    remark: 'Leave out parallel for small inputs',
    triggers: ['int n = word.chars().parallel().sum();'],
    ignores: ['int n = word.chars().sum();'],
  },
  {
    note: 'java/loops',
    remark: 'Stop looking for divisors at the square root',
    triggers: [
      'void f() { for (int d = 1; d < n; d++) { if (n % d == 0) { sum += d; } } }',
      'int sum = IntStream.range(1, n).filter(d -> n % d == 0).sum();',
    ],
    ignores: ['void f() { for (int d = 1; d * d <= n; d++) { if (n % d == 0) { sum += d; } } }'],
  },
  {
    note: 'java/loops',
    remark: 'An enhanced for loop',
    triggers: ['void f() { for (int n : ns) { show(n); } }'],
    ignores: ['void f() { for (int i = 0; i < 3; i++) { show(i); } }'],
  },
  {
    note: 'java/loops',
    remark: 'A stream pipeline',
    triggers: ['int total = Arrays.stream(ns).sum();'],
    ignores: ['int total = count();'],
  },
];
