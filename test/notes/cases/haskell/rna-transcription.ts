export default [
  {
    note: 'haskell/rna-transcription',
    remark: 'traversing-the-strand',
    triggers: ['toRNA = traverse complement'],
    ignores: ['toRNA (x : xs) = (:) <$> complement x <*> toRNA xs'],
  },
  {
    note: 'haskell/rna-transcription',
    remark: 'let-traverse-handle-the-errors',
    triggers: ['toRNA (x : xs) = (:) <$> complement x <*> toRNA xs'],
    ignores: ['toRNA = traverse complement'],
  },
];
