export default [
  {
    note: 'javascript/equality',
    remark: 'compare-with-and',
    triggers: ['if (a.length != b.length) { fail(); }', 'if (a == null || b == 1) go();'],
    ignores: ['const even = n % 2 === 0;', "if (name == null) { name = 'you'; }"],
    fixes: [
      ['const even = n % 2 == 0;', 'const even = n % 2 === 0;'],
      ['if (a.length != b.length) { fail(); }', 'if (a.length !== b.length) { fail(); }'],
    ],
  },
  {
    note: 'javascript/equality',
    remark: 'test-for-nan-with-number-isnan',
    triggers: ['const ok = value !== NaN;'],
    ignores: ['if (Number.isNaN(value)) { fail(); }'],
    fixes: [
      ['if (Number(text) === NaN) { fail(); }', 'if (Number.isNaN(Number(text))) { fail(); }'],
      ['const ok = value !== NaN;', 'const ok = !Number.isNaN(value);'],
      ['if (n == NaN) fail();', 'if (Number.isNaN(n)) fail();'],
    ],
  },
  {
    note: 'javascript/equality',
    remark: 'arrays-are-compared-by-identity',
    ignores: ['if (items.length === 0) { done(); }', 'if (items === [first]) { done(); }'],
    fixes: [
      ['if (items === []) { done(); }', 'if (items.length === 0) { done(); }'],
      ['if (xs !== []) go();', 'if (xs.length !== 0) go();'],
    ],
  },
  {
    note: 'javascript/equality',
    remark: 'convert-without-new',
    triggers: ["const s = new String('');"],
    ignores: ['const s = String(n);'],
  },
];
