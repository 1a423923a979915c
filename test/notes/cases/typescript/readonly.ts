export default [
  {
    note: 'typescript/readonly',
    remark: 'mark-fields-that-are-set-once-as-readonly',
    triggers: ['class A { size: number; constructor() { this.size = 1 } }'],
    ignores: ['class A { size: number; constructor() { this.size = 1 } grow() { this.size++ } }'],
  },
  {
    note: 'typescript/readonly',
    remark: 'keep-the-internals-private',
    triggers: ['class A { _size = 0 }'],
    ignores: ['class A { private _size = 0 }'],
  },
  {
    note: 'typescript/readonly',
    remark: 'hand-out-a-copy',
    triggers: ['class A { private items: string[] = []; all() { return this.items } }'],
    ignores: ['class A { private items: string[] = []; all() { return [...this.items] } }'],
  },
  {
    note: 'typescript/readonly',
    remark: 'mark-the-collection-as-readonly',
    triggers: ['class A { private items: string[] = [] }'],
    ignores: ['class A { private items: string[] = []; clear() { this.items = [] } }'],
  },
];
