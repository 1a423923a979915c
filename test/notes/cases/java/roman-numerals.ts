export default [
  {
    note: 'java/roman-numerals',
    remark: 'the-subtractive-pairs-as-data',
    triggers: ['String[] numerals = {"M", "CM"};'],
    ignores: ['void f() { if (n >= 900) out.append("CM"); }'],
  },
  {
    note: 'java/roman-numerals',
    remark: 'put-the-subtractive-pairs-in-a-table',
    triggers: ['void f() { if (n >= 900) out.append("CM"); }'],
    ignores: ['String[] numerals = {"M", "CM"};'],
  },
];
