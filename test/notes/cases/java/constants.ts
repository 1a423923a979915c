export default [
  {
    note: 'java/constants',
    remark: 'make-the-unchanging-field-final',
    triggers: ['class Car { private int speed; Car(int s) { this.speed = s; } }'],
    ignores: [
      'class Chain { void cut(Link l) { l.next = null; } class Link { private Link next; Link(Link n) { next = n; } } }',
      'class Car { private int speed; Car(int s) { this.speed = s; } void brake() { speed--; } }',
      'class Car { private final int speed; Car(int s) { speed = s; } }',
    ],
  },
  {
    note: 'java/constants',
    remark: 'make-the-constant-static-final',
    triggers: ['class Pay { private double base = 1000.0; }'],
    ignores: [
      'class Pay { private static final double BASE = 1000.0; }',
      'class Car { private int battery = 100; void drive() { battery--; } }',
    ],
  },
];
