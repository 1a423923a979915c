export default [
  {
    note: 'cpp/rna-transcription',
    remark: 'reuse-the-overload-for-one-character',
    triggers: ["std::string to_rna(std::string s) { if (c == 'A') out += 'U'; }"],
    ignores: ['std::string to_rna(std::string s) { out += to_rna(c); }'],
  },
  {
    note: 'cpp/rna-transcription',
    remark: 'say-what-an-unknown-letter-gives',
    triggers: ['char to_rna(char c) { return pairs[c]; }'],
    ignores: ['char to_rna(char c) { return pairs.at(c); }'],
  },
  {
    note: 'cpp/rna-transcription',
    remark: 'one-overload-built-on-the-other',
    triggers: ['std::string to_rna(std::string s) { out += to_rna(c); }'],
    ignores: ['std::string to_rna(std::string s) { return s; }'],
  },
];
