export default [
  {
    note: 'java/gotta-snatch-em-all',
    remark: 'let-the-set-operations-do-the-looping',
    triggers: ['void f() { for (String c : mine) { if (!theirs.contains(c)) return; } }'],
    ignores: ['void f() { for (Set<String> s : all) { common.retainAll(s); } }'],
  },
  {
    note: 'java/gotta-snatch-em-all',
    remark: 'let-add-give-the-answer',
    triggers: ['class A { boolean addCard() { boolean b = !s.contains(c); s.add(c); return b; } }'],
    ignores: ['class A { boolean addCard() { return s.add(c); } }'],
  },
];
