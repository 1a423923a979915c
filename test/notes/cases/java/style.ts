export default [
  {
    note: 'java/style',
    remark: 'follow-the-naming-conventions',
    triggers: ['int word_count = 0;', 'int Total = 0;'],
    ignores: ['int wordCount = 0;'],
  },
  {
    note: 'java/style',
    remark: 'write-constants-in-capitals',
    triggers: ['class A { static final int limit = 5; }'],
    ignores: ['class A { static final int LIMIT = 5; }'],
  },
  {
    note: 'java/style',
    remark: 'choose-names-that-say-what-they-hold',
    triggers: ['int aux = 0;'],
    ignores: ['int total = 0;', 'void swap() { int temp = a; a = b; b = temp; }'],
  },
  {
    note: 'java/style',
    remark: 'put-the-brackets-on-the-type',
    triggers: ['String words[] = null;'],
    ignores: ['String[] words = null;'],
  },
  {
    note: 'java/style',
    remark: 'let-a-formatter-handle-the-layout',
    triggers: [
      'void f() {\n    if(a){\n        go();\n    }\n}',
      'class A {\n  void f() {\n    int a = 1;\n       int b = 2;\n    use(a, b);\n  }\n}',
    ],
    ignores: ['void f() {\n    if (a) {\n        go();\n    }\n}'],
  },
];
