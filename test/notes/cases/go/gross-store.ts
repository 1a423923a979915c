export default [
  {
    note: 'go/gross-store',
    remark: 'return-what-the-look-up-gives-you',
    triggers: [
      'func GetItem(b map[string]int, k string) (int, bool) {\nn, ok := b[k]\nif !ok {\nreturn 0, false\n}\nreturn n, true\n}',
    ],
    ignores: ['func GetItem(b map[string]int, k string) (int, bool) {\nn, ok := b[k]\nreturn n, ok\n}'],
  },
  {
    note: 'go/gross-store',
    remark: 'keep-the-value-from-the-look-up',
    triggers: ['func AddItem() {\n_, ok := units[unit]\nbill[item] += units[unit]\n}'],
    ignores: ['func AddItem() {\nn, ok := units[unit]\nbill[item] += n\n}'],
  },
  {
    note: 'go/gross-store',
    remark: 'look-the-key-up-instead-of-looping',
    triggers: [
      'func f() {\nfor name := range units {\ncheck(name)\n}\n}',
      'func f() {\nfor key, value := range units { value }\n}',
    ],
    ignores: ['func f() {\nsize, ok := units[unit]\n}'],
  },
  {
    note: 'go/gross-store',
    remark: 'adding-to-a-missing-key',
    triggers: ['func f() {\nbill[item] += size\n}'],
    ignores: ['func f() {\nbill[item] = size\n}'],
  },
];
