export default [
  {
    note: 'go/spiral-matrix',
    remark: 'hold-the-direction-as-a-step',
    triggers: ['func f() {\nswitch direction {\ncase right:\nc++\ncase down:\nr++\ncase left:\nc--\n}\n}'],
    ignores: ['func f() {\ndr, dc = dc, -dr\n}'],
  },
];
