export default [
  {
    note: 'cpp/atbash-cipher',
    remark: 'mirror-a-letter-in-one-place',
    triggers: ["char e(char c) { return 'z' - c + 'a'; } char d(char c) { return 'z' - c + 'a'; }"],
    ignores: ["char mirror(char c) { return 'z' - c + 'a'; }"],
  },
  {
    note: 'cpp/atbash-cipher',
    remark: 'calculate-the-mirrored-letter',
    triggers: ['void f() { S key = "zyxwvutsrqponmlkjihgfedcba"; }', "const M key{{'a', 'z'}};"],
    ignores: ["void f() { return 'z' - (c - 'a'); }"],
  },
];
