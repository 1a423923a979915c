export default [
  {
    note: 'java/hamming',
    remark: 'compare-the-characters-in-place',
    triggers: ['String[] letters = strand.split("");'],
    ignores: ['char letter = strand.charAt(i);'],
  },
  {
    note: 'java/hamming',
    remark: 'count-once-in-the-constructor',
    triggers: ['int getHammingDistance() { for (int i = 0; i < n; i++) { check(i); } return d; }'],
    ignores: ['int getHammingDistance() { return distance; }'],
  },
  {
    note: 'java/hamming',
    remark: 'counted-once',
    triggers: ['class H { Hamming(String a) { for (char c : a.toCharArray()) n++; } }'],
    ignores: ['class H { int get() { for (char c : a.toCharArray()) n++; return n; } }'],
  },
];
