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
  {
    note: 'java/constants',
    remark: 'named-constants',
    triggers: ['class A { private static final int LIMIT = 5; }'],
    ignores: ['class A { private int limit = 5; }'],
  },
  {
    note: 'java/constants',
    remark: 'private-final-fields',
    triggers: ['class A { private final int speed; }'],
    ignores: ['class A { int speed; }'],
  },
];
