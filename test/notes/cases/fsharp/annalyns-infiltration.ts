export default [
  {
    note: 'fsharp/annalyns-infiltration',
    remark: 'plain-boolean-expressions',
    triggers: ['let canFreePrisoner k a p d = not a && (d || p && not k)\n'],
    ignores: ['let canSpy k a = if k then true else a\n'],
  },
  {
    note: 'fsharp/annalyns-infiltration',
    remark: 'combine-the-booleans-directly',
    triggers: ['let canSpy k a = if k then true else a\n'],
    ignores: ['let canFreePrisoner k a p d = not a && (d || p && not k)\n'],
  },
  {
    note: 'fsharp/annalyns-infiltration',
    remark: 'check-the-archer-once',
    triggers: ['let canFreePrisoner archerIsAwake p d = (d && not archerIsAwake) || (p && not archerIsAwake)\n'],
    ignores: ['let canFreePrisoner k a p d = not a && (d || p && not k)\n'],
  },
];
