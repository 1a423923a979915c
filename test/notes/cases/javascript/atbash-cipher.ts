export default [
  {
    note: 'javascript/atbash-cipher',
    remark: 'make-the-groups-in-a-step-of-their-own',
    triggers: ["if (i % 5 === 0) out += ' ';"],
    ignores: ['const groups = text.match(/.{1,5}/g);'],
  },
];
