export default [
  {
    note: 'javascript/vehicle-purchase',
    remark: 'write-the-sentence-once',
    triggers: [
      "if (a < b) { return a + ' is clearly the better choice.'; } else { return b + ' is clearly the better choice.'; }",
    ],
    ignores: ["const text = pick + ' is clearly the better choice.';"],
  },
  {
    note: 'javascript/vehicle-purchase',
    remark: 'compare-the-whole-strings',
    triggers: [
      'if (a[0] < b[0]) pick = a;',
      'const first = a.charCodeAt(0) < b.charCodeAt(0);',
      'const last = a.charCodeAt(0) > b.charCodeAt(0);',
      'const last = a[0] > b[0];',
    ],
    ignores: ['if (a < b) pick = a;'],
  },
  {
    note: 'javascript/vehicle-purchase',
    remark: 'choose-the-rate-then-multiply-once',
    triggers: ['if (age < 3) p = originalPrice * 0.8; else p = originalPrice * 0.5;'],
    ignores: ['if (age < 3) rate = 0.8; else rate = 0.5;'],
  },
];
