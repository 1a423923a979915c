export default [
  {
    note: 'python/rail-fence-cipher',
    remark: 'one-zigzag-for-both-directions',
    triggers: ['order = sorted(range(len(text)), key=rail_of)'],
    ignores: ['rails[row].append(letter)'],
  },
  {
    note: 'python/rail-fence-cipher',
    remark: 'work-out-the-zigzag-once',
    triggers: ['rails[row].append(letter)'],
    ignores: ['order = sorted(range(len(text)), key=rail_of)'],
  },
];
