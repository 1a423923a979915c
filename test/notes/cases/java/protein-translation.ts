export default [
  {
    note: 'java/protein-translation',
    remark: 'give-the-look-up-a-place-of-its-own',
    triggers: ['void f() { for (String c : codons) { switch (c) { case "AUG": add(); } } }'],
    ignores: ['String protein(String c) { return switch (c) { default -> "x"; }; }'],
  },
];
