export default [
  {
    note: 'java/raindrops',
    remark: 'check-each-factor-on-its-own',
    triggers: ['boolean both = n % 15 == 0;'],
    ignores: ['boolean pling = n % 3 == 0;'],
  },
  {
    note: 'java/raindrops',
    remark: 'let-the-result-tell-you-that-nothing-matched',
    triggers: ['boolean none = n % 3 != 0 && n % 5 != 0 && n % 7 != 0;'],
    ignores: ['boolean none = sounds.isEmpty();'],
  },
  {
    note: 'java/raindrops',
    remark: 'keep-the-sounds-in-local-variables',
    triggers: ['class Drops { String sounds = ""; }'],
    ignores: ['class Drops { String convert(int n) { String sounds = ""; return sounds; } }'],
  },
  {
    note: 'java/raindrops',
    remark: 'keep-the-sounds-in-a-table',
    triggers: ['void f() { if (n % 3 == 0) { s += "Pling"; } if (n % 5 == 0) { s += "Plang"; } }'],
    ignores: ['void f() { for (Drop d : DROPS) { add(d); } }'],
  },
  {
    note: 'java/raindrops',
    remark: 'one-check-for-each-factor',
    triggers: ['void f() { if (n % 3 == 0) { s += "Pling"; } if (n % 5 == 0) { s += "Plang"; } }'],
    ignores: ['void f() { s = "PlingPlang"; }'],
  },
  {
    note: 'java/raindrops',
    remark: 'keep-the-sounds-in-a-fixed-order',
    triggers: ['void f() { var m = new HashMap<>(); for (var e : m.entrySet()) { } }'],
    ignores: ['void f() { var m = new TreeMap<>(Map.of(3, "Pling")); for (var e : m.entrySet()) { } }'],
  },
  {
    note: 'java/raindrops',
    remark: 'test-just-the-three-factors',
    triggers: ['void f() { for (int i = 2; i <= number / 2; i++) { check(i); } }'],
    ignores: ['void f() { for (int factor : FACTORS) { check(factor); } }'],
  },
];
