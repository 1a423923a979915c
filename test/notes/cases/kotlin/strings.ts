export default [
  {
    note: 'kotlin/strings',
    remark: 'use-a-string-template',
    triggers: ['val s = "One for " + name + ", one for me."'],
    ignores: ['val s = "One for $name"'],
  },
  {
    note: 'kotlin/strings',
    remark: 'build-the-string-with-buildstring',
    triggers: ['fun f(): String {\nval sb = StringBuilder()\nsb.append(1)\nreturn sb.toString()\n}'],
    ignores: ['fun f() = buildString { append(1) }'],
  },
  {
    note: 'kotlin/strings',
    remark: 'do-not-grow-a-string-in-a-loop',
    triggers: ['fun f() {\nvar s = ""\nfor (c in t) {\ns += c\n}\n}'],
    ignores: ['fun f() {\nvar s = ""\nif (a) s += "b"\n}'],
  },
  {
    note: 'kotlin/strings',
    remark: 'use-the-current-case-functions',
    triggers: ['val s = t.toLowerCase()'],
    ignores: ['val s = t.lowercase()'],
  },
  {
    note: 'kotlin/strings',
    remark: 'replace-sumby-with-sumof',
    triggers: ['val n = xs.sumBy { it }'],
    ignores: ['val n = xs.sumOf { it }'],
  },
  {
    note: 'kotlin/strings',
    remark: 'read-a-digit-with-digittoint',
    triggers: ['val d = s.map { it.toString().toInt() }', 'val d = Character.getNumericValue(c)'],
    ignores: ['val d = s.toInt()'],
  },
  {
    note: 'kotlin/strings',
    remark: 'pad-with-padstart',
    triggers: ['val s = if (n < 10) "0$n" else "$n"'],
    ignores: ['val s = if (n < 10) "few" else "many"'],
  },
];
