export default [
  {
    note: 'java/isbn-verifier',
    remark: 'check-the-shape-before-adding-up',
    triggers: ["boolean f() { for (char c : cs) { if (c > '9') { return false; } sum += c * w; } return true; }"],
    ignores: ['boolean f() { for (char c : cs) { sum += c * w; } return true; }'],
  },
  {
    note: 'java/isbn-verifier',
    remark: 'the-shape-in-one-pattern',
    triggers: ['boolean ok = isbn.matches("\\\\d{9}[\\\\dX]");'],
    ignores: ['boolean ok = isbn.length() == 10;'],
  },
  {
    note: 'java/isbn-verifier',
    remark: 'let-one-pattern-check-the-shape',
    triggers: ['boolean ok = isbn.length() == 10;'],
    ignores: ['boolean ok = isbn.matches("\\\\d{9}[\\\\dX]");'],
  },
];
