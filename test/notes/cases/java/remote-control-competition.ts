export default [
  {
    note: 'java/remote-control-competition',
    remark: 'compare-with-integer-compare',
    triggers: ['int compareTo(Car other) { return other.wins - wins; }'],
    ignores: ['int compareTo(Car other) { return Integer.compare(other.wins, wins); }'],
  },
  {
    note: 'java/remote-control-competition',
    remark: 'mark-the-interfaces-methods',
    triggers: ['class Car implements Toy { public void drive() { } }'],
    ignores: ['class Car implements Toy { @Override public void drive() { } }'],
  },
  {
    note: 'java/remote-control-competition',
    remark: 'integer-compare',
    triggers: ['int order = Integer.compare(a, b);'],
    ignores: ['int order = a - b;'],
  },
];
