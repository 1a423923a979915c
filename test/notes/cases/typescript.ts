export default [
  {
    note: 'typescript/types',
    remark: 'Replace any with a real type',
    triggers: ['export function score(word: any): number { return word.length }', 'const table: any = { a: 1 }'],
    ignores: [
      'export function score(word: string): number { return word.length }',
      'function parse(input: unknown): number { return Number(input) }',
    ],
  },
  {
    note: 'typescript/types',
    remark: 'Use the lower-case primitive types',
    triggers: [
      "function hey(message: String): string { return '' }",
      'function isLeap(year: number): Boolean { return year > 0 }',
    ],
    ignores: ['function show(n: number): string { return String(n) }'],
  },
  {
    note: 'typescript/narrowing',
    remark: 'Avoid casting through any or unknown',
    triggers: ['const code = (COLORS as any)[color]', 'const n = text as unknown as number'],
    ignores: ["const COLORS = ['black', 'brown'] as const", 'const color = text as Color'],
  },
];
