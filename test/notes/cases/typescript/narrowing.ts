export default [
  {
    note: 'typescript/narrowing',
    remark: 'check-instead-of-asserting-with',
    triggers: ['const n = counts.get(word)!'],
    ignores: ['const missing = !counts.get(word)'],
  },
  {
    note: 'typescript/narrowing',
    remark: 'avoid-casting-through-any-or-unknown',
    triggers: ['const code = (COLORS as any)[color]', 'const n = text as unknown as number'],
    ignores: ["const COLORS = ['black', 'brown'] as const", 'const color = text as Color'],
  },
  {
    note: 'typescript/narrowing',
    remark: 'look-it-up-once-and-test-the-result',
    triggers: ['if (ages.has(name)) show(ages.get(name))'],
    ignores: ['if (ages.has(name)) show(ages.get(other))'],
  },
  {
    note: 'typescript/narrowing',
    remark: 'type-the-key-instead-of-casting-it',
    triggers: ['const n = TABLE[name as keyof typeof TABLE]'],
    ignores: ['type Key = keyof typeof TABLE'],
  },
  {
    note: 'typescript/narrowing',
    remark: 'answer-the-compiler-instead-of-silencing-it',
    triggers: ['// @ts-ignore\nconst n = 1'],
    ignores: ['// @ts-check\nconst n = 1'],
  },
];
