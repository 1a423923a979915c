export default [
  {
    note: 'ruby/eliuds-eggs',
    remark: 'get-the-bits-as-numbers',
    triggers: ["eggs = number.to_s(2).count('1')"],
    ignores: ['eggs = number.digits(2).sum'],
  },
  {
    note: 'ruby/eliuds-eggs',
    remark: 'working-with-the-bits',
    triggers: ['bit = number & 1'],
    ignores: ['text = number.to_s(2)'],
  },
];
