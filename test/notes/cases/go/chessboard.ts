export default [
  {
    note: 'go/chessboard',
    remark: 'reuse-countinfile',
    triggers: ['func CountOccupied() {\nfor _, f := range cb {\nfor _, s := range f {\nuse(s)\n}\n}\n}'],
    ignores: ['func CountOccupied() {\nfor f := range cb {\nn += CountInFile(cb, f)\n}\n}'],
  },
  {
    note: 'go/chessboard',
    remark: 'add-up-the-lengths',
    ignores: ['func f() {\nfor _, f := range cb {\nn += len(f)\n}\n}'],
    fixes: [
      [
        'func f() {\nfor _, f := range cb {\n\tfor range f {\n\t\tn++\n\t}\n}\n}',
        'func f() {\nfor _, f := range cb {\n\tn += len(f)\n}\n}',
      ],
    ],
  },
  {
    note: 'go/chessboard',
    remark: 'a-missing-file-is-simply-empty',
    triggers: ['func CountInFile() {\nf, ok := cb[file]\n}'],
    ignores: ['func CountInFile() {\nfor _, s := range cb[file] {\nuse(s)\n}\n}'],
  },
  {
    note: 'go/chessboard',
    remark: 'count-the-squares-that-are-there',
    triggers: ['func CountAll(cb Chessboard) int { return 64 }'],
    ignores: ['func CountAll(cb Chessboard) int { return count(cb) }'],
  },
];
