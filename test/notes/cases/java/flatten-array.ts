export default [
  {
    note: 'java/flatten-array',
    remark: 'let-recursion-handle-the-depth',
    triggers: ['void f() { if (item instanceof List) add((List<?>) item); }'],
    ignores: ['void f() { if (item instanceof List<?> inner) add(inner); }'],
  },
];
