export default [
  {
    note: 'java/luhn',
    remark: 'add-up-in-a-single-pass',
    triggers: ["void f() { for (char c : text.toCharArray()) digits.add(c - '0'); }"],
    ignores: ["void f() { for (char c : text.toCharArray()) sum += c - '0'; }"],
  },
  {
    note: 'java/luhn',
    remark: 'separate-the-validation-from-the-checksum',
    triggers: ["boolean f() { for (char c : cs) { if (c > '9') return false; sum += c; } return true; }"],
    ignores: ['boolean f() { for (char c : cs) { sum += c; } return sum > 0; }'],
  },
];
