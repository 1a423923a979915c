export default [
  {
    note: 'java/triangle',
    remark: 'define-scalene-by-isosceles',
    triggers: ['boolean isScalene() { return a != b && b != c && a != c; }'],
    ignores: ['boolean isScalene() { return !isIsosceles(); }'],
  },
];
