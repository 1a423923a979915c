export default [
  {
    note: 'fsharp/hamming',
    remark: 'pairing-the-strands',
    triggers: ['let pairs a b = Seq.zip a b\n'],
    ignores: ['let differs (a: string) (b: string) i = a[i] <> b[i]\n'],
  },
  {
    note: 'fsharp/hamming',
    remark: 'pair-the-strands-with-zip',
    triggers: ['let differs (a: string) (b: string) i = a[i] <> b[i]\n'],
    ignores: ['let pairs a b = Seq.zip a b\n'],
  },
  {
    note: 'fsharp/hamming',
    remark: 'count-the-differences-directly',
    triggers: ['let f a b = Seq.fold2 step 0 a b\n'],
    ignores: ['let pairs a b = Seq.zip a b\n'],
  },
];
