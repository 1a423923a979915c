export default [
  {
    note: 'typescript/classes',
    remark: 'declare-the-fields-in-the-constructor',
    triggers: ['class A {\n  private size: number\n  constructor(size: number) {\n    this.size = size\n  }\n}'],
    ignores: ['class A {\n  constructor(private readonly size: number) {}\n}'],
  },
  {
    note: 'typescript/classes',
    remark: 'let-a-readonly-field-replace-the-getter',
    triggers: [
      'class A {\n  private _real: number\n  constructor(r: number) { this._real = r }\n  get real(): number { return this._real }\n}',
    ],
    ignores: [
      'class A {\n  private _real: number\n  constructor(r: number) { this._real = r }\n  get real(): number { return this._real }\n  reset() { this._real = 0 }\n}',
    ],
  },
  {
    note: 'typescript/classes',
    remark: 'keep-the-state-private',
    triggers: ['class A { sides: number[] }'],
    ignores: ['class A { private sides: number[] }'],
  },
  {
    note: 'typescript/classes',
    remark: 'make-the-helper-private',
    triggers: ['class A { pad(n: number) { return n } text() { return this.pad(1) } }'],
    ignores: ['class A { private pad(n: number) { return n } text() { return this.pad(1) } }'],
  },
  {
    note: 'typescript/classes',
    remark: 'give-the-field-a-value-instead-of-a-promise',
    triggers: ['class A { private name!: string }'],
    ignores: ["class A { private name = '' }"],
  },
  {
    note: 'typescript/classes',
    remark: 'keep-the-constant-outside-the-instances',
    triggers: ['class A { readonly MINUTES_PER_DAY = 1440 }'],
    ignores: ['class A { static readonly MINUTES_PER_DAY = 1440 }'],
  },
];
