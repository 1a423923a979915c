export default [
  {
    note: 'typescript/types',
    remark: 'replace-any-with-a-real-type',
    triggers: ['export function score(word: any): number { return word.length }', 'const table: any = { a: 1 }'],
    ignores: [
      'export function score(word: string): number { return word.length }',
      'function parse(input: unknown): number { return Number(input) }',
    ],
  },
  {
    note: 'typescript/types',
    remark: 'replace-the-stubs-unknown',
    triggers: ['export function score(x: number): unknown { return x }'],
    ignores: ['try { go() } catch (error: unknown) { stop() }'],
  },
  {
    note: 'typescript/types',
    remark: 'use-the-lower-case-primitive-types',
    triggers: [
      "function hey(message: String): string { return '' }",
      'function isLeap(year: number): Boolean { return year > 0 }',
    ],
    ignores: [
      'function show(n: number): string { return String(n) }',
      'declare global { interface Number { round(n: number): number } }',
    ],
  },
  {
    note: 'typescript/types',
    remark: 'let-local-variables-be-inferred',
    triggers: ['let count: number = 0'],
    ignores: ['const words: string[] = []'],
  },
  {
    note: 'typescript/types',
    remark: 'state-the-return-type',
    triggers: [
      'export function isLeap(year: number) { return year > 0 }',
      'export const twice = (n: number) => n * 2',
      'export class A { size() { return this.count; } }',
    ],
    ignores: ['export const twice = (n: number): number => n * 2'],
  },
  {
    note: 'typescript/types',
    remark: 'say-what-the-collection-holds',
    triggers: ['const seen = new Set()'],
    ignores: ['const seen = new Set<string>()'],
  },
  {
    note: 'typescript/types',
    remark: 'mark-the-parameter-as-optional',
    triggers: ["function greet(name: string) { if (name === undefined) return 'hi' }"],
    ignores: ["function greet(name?: string) { if (name === undefined) return 'hi' }"],
  },
  {
    note: 'typescript/types',
    remark: 'name-the-repeated-type',
    triggers: ['let a: Record<number, string[]> = {}; let b: Record<number, string[]> = {}'],
    ignores: ['let a: Record<number, string[]> = {}'],
  },
  {
    note: 'typescript/types',
    remark: 'be-more-exact-than-object-or-function',
    triggers: ['function apply(f: Function): void {}'],
    ignores: ['function apply(f: () => void): void {}'],
  },
  {
    note: 'typescript/types',
    remark: 'name-the-possible-results',
    triggers: ["function f(n: number): string { if (n < 1) return 'low'; if (n < 5) return 'medium'; return 'high' }"],
    ignores: ["function f(n: number): string { if (n < 1) return 'low'; return name(n) }"],
  },
  {
    note: 'typescript/types',
    remark: 'leave-never-out-of-the-union',
    triggers: ['function f(): number | never { return 1 }'],
    ignores: ["function f(): never { throw new Error('no') }"],
  },
  {
    note: 'typescript/types',
    remark: 'let-the-callbacks-types-be-inferred',
    triggers: ['const sizes = words.map((word: string) => word.length)'],
    ignores: ['const sizeOf = (word: string) => word.length'],
  },
  {
    note: 'typescript/types',
    remark: 'keep-generic-values-generic',
    triggers: ['class Box<T> { put(element: number): void {} }'],
    ignores: ['class Box<T> { put(element: T): void {} }'],
  },
  {
    note: 'typescript/types',
    remark: 'say-what-the-filled-array-holds',
    triggers: ['const best = Array(cap + 1).fill(0);'],
    ignores: ['const best = Array<number>(cap + 1).fill(0);', 'const best: number[] = new Array(cap + 1).fill(0);'],
  },
  {
    note: 'typescript/types',
    remark: 'let-a-default-value-replace-the-check',
    triggers: [
      'class A { constructor(h: number, m?: number) { this.m = h + (m || 0) } }',
      'function f(m?: number) { return m ?? 0 }',
    ],
    ignores: ['function f(m = 0) { return m }'],
  },
  {
    note: 'typescript/types',
    remark: 'say-what-the-empty-array-will-hold',
    triggers: ['function f() { const lines = []; return lines }'],
    ignores: ['function f() { const lines: string[] = []; return lines }'],
  },
];
