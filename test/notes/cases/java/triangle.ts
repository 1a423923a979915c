export default [
  {
    note: 'java/triangle',
    remark: 'Define scalene by isosceles',
    triggers: ['boolean isScalene() { return a != b && b != c && a != c; }'],
    ignores: ['boolean isScalene() { return !isIsosceles(); }'],
  },
];
