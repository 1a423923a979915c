export default [
  {
    note: 'haskell/raindrops',
    remark: 'the-sounds-as-a-table',
    triggers: ['sounds = [(3, "Pling"), (5, "Plang")]'],
    ignores: ['f n = s (mod n 3) ++ s (mod n 5) ++ s (mod n 7)'],
  },
  {
    note: 'haskell/raindrops',
    remark: 'put-the-sounds-in-a-table',
    triggers: ['f n = s (mod n 3) ++ s (mod n 5) ++ s (mod n 7)'],
    ignores: ['sounds = [(3, "Pling"), (5, "Plang")]'],
  },
];
