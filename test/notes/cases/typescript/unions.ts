export default [
  {
    note: 'typescript/unions',
    remark: 'narrow-string-to-the-values-you-accept',
    triggers: ['function code(color: string): number { return 0 }'],
    ignores: ['function code(color: Color): number { return 0 }'],
  },
  {
    note: 'typescript/unions',
    remark: 'derive-the-type-from-the-data',
    triggers: ["type V = 'a' | 'e' | 'i' | 'o' | 'u'; const VS = ['a', 'e', 'i', 'o', 'u']"],
    ignores: ["type V = (typeof VS)[number]; const VS = ['a', 'e', 'i', 'o', 'u'] as const"],
  },
  {
    note: 'typescript/unions',
    remark: 'give-the-table-a-precise-key-type',
    triggers: ['const T: { [key: string]: number } = { a: 1, b: 2, c: 3 }'],
    ignores: ['const counts: Record<string, number> = {}'],
  },
];
