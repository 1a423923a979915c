export default [
  {
    note: 'go/atbash-cipher',
    remark: 'mirror-the-letter-with-arithmetic',
    triggers: ['var key = "zyxwvu"'],
    ignores: ["func f() {\nreturn 'z' - (r - 'a')\n}"],
  },
  {
    note: 'go/atbash-cipher',
    remark: 'arithmetic-on-runes',
    triggers: ["func f() {\nreturn 'z' - r + 'a'\n}"],
    ignores: ['func f() {\nreturn key[r]\n}'],
  },
];
