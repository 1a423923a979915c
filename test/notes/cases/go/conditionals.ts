export default [
  {
    note: 'go/conditionals',
    remark: 'return-the-boolean-directly',
    triggers: [
      'func f(n int) bool {\nm := n * 2\nif m > 9 {\nreturn false\n}\nreturn true\n}',
      'package p\nfunc f() {\nif n > 1 {\nreturn true\n} else {\nreturn false\n}\n}',
      'package p\nfunc big(n int) bool {\nif n > 1 {\nreturn true\n}\nreturn false\n}',
    ],
    ignores: [
      'package p\nfunc f(n int) bool {\nif n > 1 {\nreturn true\n} else if g(n) {\nreturn h(n)\n}\nreturn false\n}',
      'package p\nfunc has(ns []int) bool {\nfor _, n := range ns {\nif n > 1 {\nreturn true\n}\n}\nreturn false\n}',
      'package p\nfunc f() {\nif n > 1 {\nreturn true\n} else if n < -1 {\nreturn odd(n)\n}\n}',
      'func f(n int) bool {\nfor n > 0 {\nif n == 3 {\nreturn true\n}\nn--\n}\nreturn false\n}',
    ],
    fixes: [
      [
        'func f(n int) bool {\n\tif n > 9 {\n\t\treturn true\n\t}\n\treturn false\n}',
        'func f(n int) bool {\n\treturn n > 9\n}',
      ],
      [
        'package p\nfunc f() {\nif n > 1 {\nreturn true\n} else {\nreturn false\n}\n}',
        'package p\nfunc f() {\nreturn n > 1\n}',
      ],
      ['func f() {\nif isValid { return false } else { return true }\n}', 'func f() {\nreturn !isValid\n}'],
      [
        'func f(n int) bool {\nm := n * 2\nif m > 9 {\nreturn false\n}\nreturn true\n}',
        'func f(n int) bool {\nm := n * 2\nreturn !(m > 9)\n}',
      ],
    ],
  },
  {
    note: 'go/conditionals',
    remark: 'leave-out-the-comparison-with-true-or-false',
    triggers: [
      'package p\nfunc f() {\nif ok == true {\nn++\n}\n}',
      'package p\nfunc f() {\nif seen[r] == false {\nn++\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif !seen[r] {\nn++\n}\n}', 'func f() {\nif !done {\nrun()\n}\n}'],
    fixes: [
      ['func f() {\nif done == false {\nrun()\n}\n}', 'func f() {\nif !done {\nrun()\n}\n}'],
      ['package p\nfunc f() {\nif ok == true {\nn++\n}\n}', 'package p\nfunc f() {\nif ok {\nn++\n}\n}'],
      ['func f() {\nvalue != true\n}', 'func f() {\n!value\n}'],
      ['func f() {\nvalue != false\n}', 'func f() {\nvalue\n}'],
    ],
  },
  {
    note: 'go/conditionals',
    remark: 'drop-the-else-after-a-return',
    triggers: ['func f() {\nif n < 0 {\nreturn 0\n} else {\nreturn n\n}\n}'],
    ignores: [
      'func f() {\nif n < 0 {\nn = 0\n} else {\nreturn n\n}\n}',
      'func f() {\nif v, ok := m[k]; !ok {\nreturn 0\n} else {\nreturn v\n}\n}',
      'func f() {\nif a {\nif b {\nreturn 1\n}\n} else {\nn++\n}\n}',
    ],
  },
  {
    note: 'go/conditionals',
    remark: 'use-a-switch-for-a-chain-of-conditions',
    triggers: ['func f() {\nif n < 1 {\na()\n} else if n < 5 {\nb()\n} else if n < 9 {\nc()\n}\n}'],
    ignores: ['func f() {\nif n < 1 {\na()\n} else if n < 5 {\nb()\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'let-each-return-end-its-branch',
    triggers: ['func f() {\nif n < 1 {\nreturn 1\n} else if n < 5 {\nreturn 2\n} else {\nreturn 3\n}\n}'],
    ignores: ['func f() {\nif n < 1 {\nreturn 1\n}\nif n < 5 {\nreturn 2\n}\nreturn 3\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'switch-on-the-value',
    triggers: ['func f() {\nswitch {\ncase k == 1:\na()\ncase k == 2 || k == 4:\nb()\ncase k == 3:\nc()\n}\n}'],
    ignores: ['func f() {\nswitch {\ncase k == 1:\na()\ncase k > 2:\nb()\ncase k == 0:\nc()\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'list-several-values-in-one-case',
    triggers: ['func f() {\nswitch k {\ncase 1:\nreturn 5\ncase 2:\nreturn 5\n}\n}'],
    ignores: ['func f() {\nswitch k {\ncase 1:\nreturn 5\ncase 2:\nreturn 6\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'a-case-needs-no-break',
    ignores: ['func f() {\nswitch k {\ncase 1:\nif done {\nbreak\n}\na()\n}\n}'],
    fixes: [['func f() {\nswitch k {\ncase 1:\n\ta()\n\tbreak\n}\n}', 'func f() {\nswitch k {\ncase 1:\n\ta()\n}\n}']],
  },
  {
    note: 'go/conditionals',
    remark: 'the-earlier-case-has-ruled-that-out',
    triggers: [
      'func f() {\nswitch {\ncase n < 0:\na()\ncase n >= 0 && n < 9:\nb()\n}\n}',
      'func f() {\nif n < 3 {\na()\n} else if n >= 3 && n < 9 {\nb()\n}\n}',
    ],
    ignores: ['func f() {\nswitch {\ncase n < 0:\na()\ncase n >= 5 && n < 9:\nb()\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'join-the-nested-conditions',
    ignores: ['func f() {\nif a {\nif b {\nrun()\n}\nstop()\n}\n}'],
    fixes: [['func f() {\nif a {\n\tif b {\n\t\trun()\n\t}\n}\n}', 'func f() {\nif a && b {\n\trun()\n}\n}']],
  },
  {
    note: 'go/conditionals',
    remark: 'flatten-the-nesting',
    triggers: ['func f() {\nif a {\nif b {\nif c {\nrun()\n}\n}\n}\n}'],
    ignores: ['func f() {\nif a {\nx()\n} else if b {\ny()\n} else if c {\nz()\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'conditions-need-no-parentheses',
    triggers: ['func f() {\nif (n > 1) {\nrun()\n}\n}'],
    ignores: ['func f() {\nif (a || b) && c {\nrun()\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'assign-the-condition-itself',
    ignores: ['func f() {\nif n > 1 {\nmany = true\n}\n}'],
    fixes: [
      ['func f() {\nif n > 1 {\nmany = true\n} else {\nmany = false\n}\n}', 'func f() {\nmany = n > 1\n}'],
      ['func f() {\nif isValid { value = false } else { value = true }\n}', 'func f() {\nvalue = !isValid\n}'],
    ],
  },
  {
    note: 'go/conditionals',
    remark: 'both-branches-do-the-same-last-step',
    triggers: ['func f() {\nif even {\nn /= 2\nsteps++\n} else {\nn *= 3\nsteps++\n}\n}'],
    ignores: ['func f() {\nif even {\nn /= 2\nsteps++\n} else {\nn *= 3\nodd++\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'put-the-condition-in-the-for',
    triggers: ['func f() {\nfor {\nif n == 1 {\nbreak\n}\nn--\n}\n}'],
    ignores: ['func f() {\nfor {\nn--\nif n == 1 {\nbreak\n}\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'use-the-built-in-min-and-max',
    ignores: ['func f() {\nif product > best {\nbest = product\nat = i\n}\n}'],
    fixes: [
      ['func f() {\nif product > best {\nbest = product\n}\n}', 'func f() {\nbest = max(best, product)\n}'],
      ['func f() {\nif first < second { second = first }\n}', 'func f() {\nsecond = min(second, first)\n}'],
    ],
  },
  {
    note: 'go/conditionals',
    remark: 'go-has-min-and-max-built-in',
    triggers: ['func maxInt(a, b int) int {\nif a > b {\nreturn a\n}\nreturn b\n}'],
    ignores: ['func maxScore(xs []int) int { return 1 }'],
  },
  {
    note: 'go/conditionals',
    remark: 'drop-the-else-after-continue',
    triggers: ['func f() {\nfor _, r := range s {\nif ok(r) {\ncontinue\n} else {\nreturn false\n}\n}\n}'],
    ignores: ['func f() {\nfor _, r := range s {\nif !ok(r) {\nreturn false\n}\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'return-the-error-early',
    triggers: ['func f() {\nif ok {\na()\nb()\nc()\nd()\n} else {\nreturn false\n}\n}'],
    ignores: ['func f() {\nif !ok {\nreturn false\n}\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'return-as-soon-as-the-answer-is-known',
    triggers: [
      'func f() {\nswitch card {\ncase "a":\nn = 1\ncase "b":\nn = 2\ncase "c":\nn = 3\ndefault:\nn = 0\n}\nreturn n\n}',
    ],
    ignores: ['func f() {\nswitch card {\ncase "a":\nreturn 1\n}\nreturn 0\n}'],
  },
];
