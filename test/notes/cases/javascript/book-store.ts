export default [
  {
    note: 'javascript/book-store',
    remark: 'explain-the-swap-of-five-and-three',
    triggers: ['while (groups.includes(5) && groups.includes(3)) swap();'],
    ignores: ['while (groups.length) swap();'],
  },
];
