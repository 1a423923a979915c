export default [
  {
    note: 'go/maps',
    remark: 'a-missing-key-already-counts-as-zero',
    triggers: [
      'func f() {\nif known {\nbill[item] += n\n} else {\nbill[item] = n\n}\n}',
      'package p\nfunc f() {\nif _, ok := counts[w]; ok {\ncounts[w]++\n} else {\ncounts[w] = 1\n}\n}',
      'package p\nfunc f() {\nif _, ok := counts[w]; !ok {\ncounts[w] = 1\n} else {\ncounts[w]++\n}\n}',
      'func f() {\nif _, ok := table[key]; ok { table[key] += 1 } else { table[key] = 1 }\n}',
      'func f() {\nif !known {\nbill[item] = n\n} else {\nbill[item] += n\n}\n}',
    ],
    ignores: [
      'package p\nfunc f() {\nif _, ok := counts[w]; ok {\ncounts[w]++\n} else {\nreturn err\n}\n}',
      'func f() {\nif known {\nbill[item] += n\n} else {\nbill[item] = 0\n}\n}',
    ],
  },
  {
    note: 'go/maps',
    remark: 'build-the-table-once',
    triggers: ['func f() {\nsizes := map[string]int{"s": 1, "m": 2, "l": 3, "xl": 4}\nreturn sizes[name]\n}'],
    ignores: [
      'var sizes = map[string]int{"s": 1, "m": 2, "l": 3, "xl": 4}',
      'func f() {\nsizes := map[string]int{"s": 1, "m": 2, "l": 3, "xl": 4}\nreturn sizes\n}',
    ],
  },
  {
    note: 'go/maps',
    remark: 'fill-the-map-with-a-literal',
    triggers: ['func f() {\nm := map[string]int{}\nm["a"] = 1\nm["b"] = 2\nm["c"] = 3\n}'],
    ignores: ['func f() {\nm := map[string]int{"a": 1}\nm["b"] = 2\n}'],
  },
  {
    note: 'go/maps',
    remark: 'leave-out-the-blank-in-a-map-look-up',
    ignores: ['func f() {\nn, ok := counts[key]\n}'],
    fixes: [['func f() {\nn, _ := counts[key]\n}', 'func f() {\nn := counts[key]\n}']],
  },
  {
    note: 'go/maps',
    remark: 'the-keys-are-positions',
    triggers: ['var names = map[int]string{\n1: "first",\n2: "second",\n3: "third",\n4: "fourth",\n}'],
    ignores: ['var values = map[int]string{\n1: "I",\n5: "V",\n}'],
  },
];
