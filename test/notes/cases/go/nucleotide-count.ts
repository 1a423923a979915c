export default [
  {
    note: 'go/nucleotide-count',
    remark: 'let-one-line-do-the-counting',
    triggers: ["func f() {\nh['A']++\nh['C']++\n}"],
    ignores: ['func f() { h[r]++ }'],
  },
  {
    note: 'go/nucleotide-count',
    remark: 'read-the-strand-once',
    triggers: ['func f() {\nn := strings.Count(s, "A")\n}'],
    ignores: ['func f() {\nh[r]++\n}'],
  },
  {
    note: 'go/nucleotide-count',
    remark: 'say-which-letter-was-wrong',
    triggers: ['func f() {\nreturn nil, errors.New("invalid nucleotide")\n}'],
    ignores: ['func f() {\nreturn nil, fmt.Errorf("invalid nucleotide %q", r)\n}'],
  },
  {
    note: 'go/nucleotide-count',
    remark: 'the-four-keys-from-the-start',
    triggers: ["func f() {\nh := Histogram{'A': 0, 'C': 0}\n}"],
    ignores: ['func f() {\nh := Histogram{}\n}'],
  },
];
