export default [
  {
    note: 'javascript/pythagorean-triplet',
    remark: 'let-the-sum-give-the-third-side',
    triggers: ['for (;;) for (;;) for (let c = b; c < max; c++) check(c);'],
    ignores: ['for (;;) for (let b = a; b < max; b++) check(b);'],
  },
];
