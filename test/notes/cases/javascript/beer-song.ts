export default [
  {
    note: 'javascript/beer-song',
    remark: 'write-the-verse-once',
    triggers: [
      "const v = ['of beer on the wall', 'of beer on the wall', 'of beer on the wall', 'of beer on the wall', 'of beer on the wall', 'of beer on the wall'];",
    ],
    ignores: ['const v = `${bottles(n)} of beer on the wall`;'],
  },
];
