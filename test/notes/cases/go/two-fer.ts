export default [
  {
    note: 'go/two-fer',
    remark: 'write-the-sentence-once',
    triggers: [
      'package p\nfunc f() {\nif name == "" {\nreturn "One for you, one for me."\n}\n}',
      'func f() {\nif name == "" {\nreturn "One for you" + ", one for me."\n}\nreturn "One for " + name + ", one for me."\n}',
    ],
    ignores: ['package p\nfunc f() {\nif name == "" {\nname = "you"\n}\n}'],
  },
  {
    note: 'go/two-fer',
    remark: 'you-can-assign-to-the-parameter',
    triggers: ['func f() {\nif name != "" {\nwho = name\n}\n}', 'func f() {\nother := name\n}'],
    ignores: ['func f() {\nif name == "" {\nname = "you"\n}\n}'],
  },
  {
    note: 'go/two-fer',
    remark: 'replace-the-stubs-comments',
    triggers: ['// ShareWith should have a comment documenting it.\nfunc ShareWith() {}'],
    ignores: ['// ShareWith returns what to say.\nfunc ShareWith() {}'],
  },
  {
    note: 'go/two-fer',
    remark: 'the-name-first-then-one-sentence',
    triggers: ['func f() {\nname = "you"\n}'],
    ignores: ['func f() {\nreturn "One for you, one for me."\n}'],
  },
];
