export default [
  {
    note: 'java/isbn-verifier',
    remark: 'check-the-shape-before-adding-up',
    triggers: ["boolean f() { for (char c : cs) { if (c > '9') { return false; } sum += c * w; } return true; }"],
    ignores: ['boolean f() { for (char c : cs) { sum += c * w; } return true; }'],
  },
];
