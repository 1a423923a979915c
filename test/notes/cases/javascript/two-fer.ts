export default [
  {
    note: 'javascript/two-fer',
    remark: 'use-a-default-parameter',
    triggers: [
      "export const twoFer = (name) => { if (name === undefined) name = 'you'; };",
      "const who = name || 'you';",
      "const who = name ? name : 'you';",
      "export const twoFer = (who) => { if (who == undefined) who = 'you'; };",
      "const f = (name) => name ?? 'you';",
      "function f(name) { if (name) return name; return 'you'; }",
    ],
    ignores: ["export const twoFer = (name = 'you') => greet(name);"],
  },
  {
    note: 'javascript/two-fer',
    remark: 'use-a-template-literal',
    triggers: [
      "const text = 'One for ' + name + ', one for me.';",
      'const text = "One for " + name + ", one for me.";',
    ],
    ignores: ['const text = `One for ${name}, one for me.`;'],
  },
  {
    note: 'javascript/two-fer',
    remark: 'keep-one-copy-of-the-sentence',
    triggers: ["const text = name ? `One for ${name}.` : 'One for you.';"],
    ignores: ['const text = `One for ${name}.`;'],
  },
  {
    note: 'javascript/two-fer',
    remark: 'a-default-for-the-name',
    triggers: ["function twoFer(name = 'you') {}"],
    ignores: ['function twoFer(name) {}'],
  },
  {
    note: 'javascript/two-fer',
    remark: 'use-a-default-parameter',
    track: 'typescript',
    triggers: ["function twoFer(name?: string): string { return name ? name : 'you'; }"],
    ignores: ["function twoFer(name: string = 'you'): string { return name; }"],
  },
];
