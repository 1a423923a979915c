export default [
  {
    note: 'cpp/pacman-rules',
    remark: 'reuse-lost',
    triggers: ['bool won(bool d, bool p, bool touching_ghost) { return d && (p || !touching_ghost); }'],
    ignores: ['bool won(bool d, bool p, bool touching_ghost) { return d && !lost(p, touching_ghost); }'],
  },
  {
    note: 'cpp/pacman-rules',
    remark: 'use-the-logical-operators',
    triggers: ['void f() { return a & b; }'],
    ignores: ['void f() { return a && b; }'],
  },
  {
    note: 'cpp/pacman-rules',
    remark: 'winning-means-not-losing',
    triggers: ['void f() { return dots && !lost(p, g); }', 'void f() { auto answer = not lost(a, b); }'],
    ignores: ['void f() { return dots; }'],
  },
];
