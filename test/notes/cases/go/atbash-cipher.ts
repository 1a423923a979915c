export default [
  {
    note: 'go/atbash-cipher',
    remark: 'Mirror the letter with arithmetic',
    triggers: ['var key = "zyxwvu"'],
    ignores: ["func f() {\nreturn 'z' - (r - 'a')\n}"],
  },
  {
    note: 'go/atbash-cipher',
    remark: 'Arithmetic on runes',
    triggers: ["func f() {\nreturn 'z' - r + 'a'\n}"],
    ignores: ['func f() {\nreturn key[r]\n}'],
  },
];
