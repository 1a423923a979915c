export default [
  {
    note: 'java/annalyns-infiltration',
    remark: 'answer-with-the-expression-itself',
    triggers: [
      'boolean f() { if (dog) { return !archer; } return false; }',
      'boolean canSpy() { long n = Stream.of(k, a, p).filter(x -> x).count(); return n > 0; }',
    ],
    ignores: ['boolean f() { return dog && !archer; }'],
  },
  {
    note: 'java/annalyns-infiltration',
    remark: 'check-the-archer-once',
    triggers: ['boolean f() { return dog && !archerIsAwake || prisoner && !archerIsAwake; }'],
    ignores: ['boolean f() { return !archerIsAwake && (dog || prisoner); }'],
  },
  {
    note: 'java/annalyns-infiltration',
    remark: 'plain-boolean-expressions',
    triggers: ['boolean canSpy() { return knightIsAwake || archerIsAwake || prisonerIsAwake; }'],
    ignores: [
      'boolean canSpy() { long n = Stream.of(k, a, p).filter(x -> x).count(); return n > 0; }',
      'boolean canSpy() { if (knightIsAwake) return true; return archerIsAwake || prisonerIsAwake; }',
    ],
  },
];
