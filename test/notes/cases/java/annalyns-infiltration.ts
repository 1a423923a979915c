export default [
  {
    note: 'java/annalyns-infiltration',
    remark: 'Answer with the expression itself',
    triggers: ['boolean f() { if (dog) { return !archer; } return false; }'],
    ignores: ['boolean f() { return dog && !archer; }'],
  },
  {
    note: 'java/annalyns-infiltration',
    remark: 'Check the archer once',
    triggers: ['boolean f() { return dog && !archerIsAwake || prisoner && !archerIsAwake; }'],
    ignores: ['boolean f() { return !archerIsAwake && (dog || prisoner); }'],
  },
  {
    note: 'java/annalyns-infiltration',
    remark: 'Plain boolean expressions',
    triggers: ['boolean f() { return a || b; }'],
    ignores: ['boolean f() { if (a) { return true; } return a || b; }'],
  },
];
