export default [
  {
    note: 'ruby/twelve-days',
    remark: 'build-the-verses-from-their-parts',
    triggers: ["VERSES = ['a Partridge', 'Doves, and a Partridge', 'Hens, Doves, and a Partridge']"],
    ignores: ["GIFTS = ['a Partridge', 'two Doves']"],
  },
];
