export default [
  {
    note: 'javascript/micro-blog',
    remark: 'take-the-first-five-with-slice',
    triggers: ['for (let i = 0; i < 5; i++) { go(i); }'],
    ignores: ["[...text].slice(0, 5).join('');"],
  },
];
