export default [
  {
    note: 'java/twelve-days',
    remark: 'build-the-verses-from-the-gifts',
    triggers: ['String s = "three French Hens, two Turtle Doves";'],
    ignores: [
      'String s = "three French Hens";',
      'class A { static final String[] GIFTS = "three French Hens,two Turtle Doves".split(","); }',
    ],
  },
  {
    note: 'java/twelve-days',
    remark: 'let-sing-call-verses',
    triggers: ['String sing() { for (int i = 1; i <= 12; i++) song.append(verse(i)); return song.toString(); }'],
    ignores: ['String sing() { return verses(1, 12); }'],
  },
  {
    note: 'java/twelve-days',
    remark: 'look-the-words-up-by-position',
    triggers: ['String day(int n) { return switch (n) { case 11 -> "eleventh"; default -> "twelfth"; }; }'],
    ignores: ['class A { static final List<String> DAYS = List.of("first", "twelfth"); }'],
  },
];
