export default [
  {
    note: 'javascript/regular-expressions',
    remark: 'replace-every-occurrence',
    triggers: ['const digits = input.replace(" ", "");'],
    ignores: ["const digits = input.replaceAll(' ', '');", "const digits = input.replace(/ /g, '');"],
    fixes: [["const digits = input.replace(' ', '');", "const digits = input.replaceAll(' ', '');"]],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'be-ready-for-null-from-match',
    triggers: ['const n = text.match(/\\w+/g).length;'],
    ignores: ['const n = (text.match(/\\w+/g) ?? []).length;'],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'leave-the-g-flag-off-when-you-test',
    triggers: ['const UPPER = /[A-Z]/g; const f = (t) => UPPER.test(t);'],
    ignores: ['const UPPER = /[A-Z]/; const f = (t) => UPPER.test(t);'],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'write-a-fixed-pattern-as-a-literal',
    triggers: ["const digits = new RegExp('[0-9]+');"],
    ignores: ["const word = new RegExp(name + '+');"],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'a-z-is-more-than-the-letters',
    triggers: ['const letter = /[A-z]/;'],
    ignores: ['const letter = /[A-Za-z]/;'],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'ask-yes-or-no-questions-with-test',
    triggers: [
      'if (code.match(/^\\d+$/)) go();',
      'if (!text.match(/a/)) fail();',
      'const f = (s) => !s.match(/\\d/);',
      'const f = (s) => s.match(/\\d/) !== null;',
      'const f = (s) => (s.match(/\\d/g) || []).length > 0;',
    ],
    ignores: ['const digits = code.match(/\\d/g);'],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'leave-separators-out-of-a-character-class',
    triggers: ['const re = /[a|b]/;', 'const re = /[^(ABC)]/;'],
    ignores: ['const re = /(a|b)[cd]/;'],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'a-hyphen-between-two-signs-makes-a-range',
    triggers: ['const words = text.split(/[ ,-:]/);'],
    ignores: ['const words = text.split(/[ ,:-]/);', 'const words = text.split(/[a-z\\-_]/);'],
  },
];
