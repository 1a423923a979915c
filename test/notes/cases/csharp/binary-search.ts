export default [
  {
    note: 'csharp/binary-search',
    remark: 'move-the-bounds-instead-of-copying',
    triggers: [
      'class C { void F() { var half = input.Take(mid).ToArray(); } }',
      'class C { void F() { var half = input[..mid]; } }',
    ],
    ignores: ['class C { void F() { high = mid - 1; } }'],
  },
  {
    note: 'csharp/binary-search',
    remark: 'write-the-search-yourself',
    triggers: ['class C { void F() { var i = Array.BinarySearch(input, value); } }'],
    ignores: ['class C { void F() { var mid = (low + high) / 2; } }'],
  },
];
