export default [
  {
    note: 'go/strain',
    remark: 'build-discard-on-keep',
    triggers: ['func Discard(xs []int) {\nfor _, x := range xs {\nuse(x)\n}\n}'],
    ignores: ['func Discard(xs []int) []int { return Keep(xs, not) }'],
  },
  {
    note: 'go/strain',
    remark: 'one-function-for-every-type',
    triggers: ['func Keep[T any](xs []T) {}'],
    ignores: ['func Keep(xs []int) {}'],
  },
];
