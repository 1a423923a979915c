export default [
  {
    note: 'kotlin/conditionals',
    remark: 'state-the-precondition-with-require',
    triggers: ['if (a != b) {\nthrow IllegalArgumentException("no")\n}'],
    ignores: ['if (a != b) throw NoSuchElementException()'],
  },
  {
    note: 'kotlin/conditionals',
    remark: 'choose-with-when',
    triggers: ['val n = if (a) 1 else if (b) 2 else 3'],
    ignores: ['val n = if (a) 1 else 2'],
  },
  {
    note: 'kotlin/conditionals',
    remark: 'lift-the-return-out',
    triggers: ["when (c) {\n'G' -> return 'C'\nelse -> return 'G'\n}", 'if (a) {\nreturn 1\n} else {\nreturn 2\n}'],
    ignores: ["when (c) {\n'G' -> f()\n'A' -> return 1\nelse -> return 2\n}"],
  },
  {
    note: 'kotlin/conditionals',
    remark: 'return-the-condition-itself',
    triggers: ['val b = if (n > 0) true else false'],
    ignores: ['val b = if (n > 0) true else f()'],
  },
  {
    note: 'kotlin/conditionals',
    remark: 'use-if-for-a-boolean',
    triggers: ['val n = when (a > b) {\ntrue -> 1\nfalse -> 2\n}'],
    ignores: ['val n = when (a) {\n1 -> true\nelse -> false\n}'],
  },
  {
    note: 'kotlin/conditionals',
    remark: 'fall-back-with-ifempty',
    triggers: ['val r = if (s.isEmpty()) n.toString() else s', 'val r = if (s == "") n.toString() else s'],
    ignores: ['val r = if (s.isEmpty()) "a" else "b"'],
  },
];
