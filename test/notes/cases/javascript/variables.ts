export default [
  {
    note: 'javascript/variables',
    remark: 'replace-var-with-const-or-let',
    triggers: ['var total = 0;', 'for (var i = 0; i < 3; i++) { use(i); }'],
    ignores: ['let total = 0;', 'const limit = 3;'],
  },
  {
    note: 'javascript/variables',
    remark: 'prefer-const-when-nothing-is-reassigned',
    ignores: [
      'function f() { let n = 1; n += 2; return n; }',
      'function f() { let n = 1; if (a) { n++; } return n; }',
      'function f() { let a = 1; [a] = pair; return a; }',
    ],
    fixes: [['function f() { let n = 1; return n + 1; }', 'function f() { const n = 1; return n + 1; }']],
  },
  {
    note: 'javascript/variables',
    remark: 'keep-changing-state-inside-the-function',
    triggers: ['let total = 0; export const sum = (n) => { total += n; return total; };'],
    ignores: [
      'export const sum = (n) => { let total = 0; total += n; return total; };',
      'const listeners = [];\nexport function on(f) { listeners.push(f); }\nexport function emit() { listeners.forEach((f) => f()); }',
      'const listeners = [];\nexport const on = (f) => { listeners.push(f); };\nexport const count = () => listeners.length;',
    ],
  },
  {
    note: 'javascript/variables',
    remark: 'name-the-contents-not-the-type',
    triggers: ["const arr = text.split(' ');"],
    ignores: ["const words = text.split(' ');"],
  },
  {
    note: 'javascript/variables',
    remark: 'name-variables-in-camelcase',
    triggers: [
      'const total_price = 3;',
      'function f() { let Total = 3; }',
      'function convert(input_base) { return input_base; }',
      'class A { constructor(d) { this.date_of_birth = d; } }',
    ],
    ignores: ['const MAX_SIZE = 3, totalPrice = 2;'],
  },
  {
    note: 'javascript/variables',
    remark: 'update-in-place-with',
    ignores: ['total = base + n;'],
    fixes: [
      ['total = total + n;', 'total += n;'],
      ['n = n - 2;', 'n -= 2;'],
      ['n = n * 2;', 'n *= 2;'],
    ],
  },
  {
    note: 'javascript/variables',
    remark: 'return-from-the-branches',
    triggers: ["function f(n) { let size; if (n > 9) { size = 'big'; } else { size = 'small'; } return size; }"],
    ignores: ["function f(n) { let size; if (n > 9) { size = 'big'; log(); } else { size = 'small'; } return size; }"],
  },
  {
    note: 'javascript/variables',
    remark: 'keep-changing-state-inside-the-function',
    track: 'typescript',
    triggers: ['const out: string[] = [];\nexport function add(s: string): string[] { out.push(s); return out; }'],
    ignores: [
      'const listeners: Listener[] = [];\nexport function on(f: Listener): void { listeners.push(f); }\nexport function emit(): void { listeners.forEach((f) => f()); }',
    ],
  },
  {
    note: 'javascript/variables',
    remark: 'name-variables-in-camelcase',
    track: 'typescript',
    triggers: ['function convert(input_base: number) { return input_base; }', 'class A { date_of_birth: Date }'],
    ignores: ['function convert(inputBase: number) { return inputBase; }'],
  },
  {
    note: 'javascript/variables',
    remark: 'swap-with-destructuring',
    triggers: ['const kept = xs[i]; xs[i] = xs[j]; xs[j] = kept;'],
    ignores: ['[xs[i], xs[j]] = [xs[j], xs[i]];'],
  },
];
