export default [
  {
    note: 'kotlin/isogram',
    remark: 'a-set-for-the-repeats',
    triggers: ['val b = letters.toSet().size == letters.length'],
    ignores: ['fun f(s: String) = s.groupBy { it }.all { it.value.size == 1 }'],
  },
  {
    note: 'kotlin/isogram',
    remark: 'let-a-set-find-the-repeats',
    triggers: ['fun f(s: String) = s.groupBy { it }.all { it.value.size == 1 }'],
    ignores: ['val b = letters.toSet().size == letters.length'],
  },
];
