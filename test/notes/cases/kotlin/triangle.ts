export default [
  {
    note: 'kotlin/triangle',
    remark: 'counting-distinct-sides',
    triggers: ['val kinds = setOf(a, b, c).size'],
    ignores: ['val isScalene = a != b && b != c && a != c'],
  },
  {
    note: 'kotlin/triangle',
    remark: 'count-the-distinct-sides',
    triggers: ['val isScalene = a != b && b != c && a != c'],
    ignores: ['val kinds = setOf(a, b, c).size'],
  },
  {
    note: 'kotlin/triangle',
    remark: 'take-any-number',
    triggers: ['class T(a: Double) {\nconstructor(a: Int, b: Int, c: Int) : this(a.toDouble())\n}'],
    ignores: ['val kinds = setOf(a, b, c).size'],
  },
];
