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
  {
    note: 'go/atbash-cipher',
    remark: 'keep-the-grouping-apart',
    triggers: ["func f() {\nfor _, r := range s {\nif n%5 == 0 { space() }\nwrite('z' - r)\n}\n}"],
    ignores: ['func f() {\nfor i := range s {\nif i%5 == 0 { space() }\n}\n}'],
  },
];
