export default [
  {
    note: 'ruby/secret-handshake',
    remark: 'ask-the-number-for-its-bits',
    triggers: ['bits = number.to_s(2)'],
    ignores: ['wink = number[0] == 1'],
  },
];
