export default [
  {
    note: 'java/annalyns-infiltration',
    remark: 'answer-with-the-expression-itself',
    triggers: ['boolean f() { if (dog) { return !archer; } return false; }'],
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
    triggers: ['boolean f() { return a || b; }'],
    ignores: ['boolean f() { if (a) { return true; } return a || b; }'],
  },
];
