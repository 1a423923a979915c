export default [
  {
    note: 'java/triangle',
    remark: 'define-scalene-by-isosceles',
    triggers: ['boolean isScalene() { return a != b && b != c && a != c; }'],
    ignores: ['boolean isScalene() { return !isIsosceles(); }'],
  },
  {
    note: 'java/triangle',
    remark: 'counting-the-distinct-sides',
    triggers: ['long kinds = DoubleStream.of(a, b, c).distinct().count();'],
    ignores: ['boolean equal = a == b && b == c;'],
  },
];
