export default [
  {
    note: 'csharp/wizards-and-warriors',
    remark: 'leave-the-shared-behaviour-to-the-base-class',
    triggers: ['class Warrior : Character { public override bool Vulnerable() => false; }'],
    ignores: ['class Wizard : Character { public override bool Vulnerable() => !_ready; }'],
  },
  {
    note: 'csharp/wizards-and-warriors',
    remark: 'let-each-class-answer-for-itself',
    triggers: ['void F() { if (target is Wizard) Go(); }'],
    ignores: ['void F() { if (target.Vulnerable()) Go(); }'],
  },
  {
    note: 'csharp/wizards-and-warriors',
    remark: 'asking-the-target',
    triggers: ['void F() { return target.Vulnerable() ? 10 : 6; }'],
    ignores: ['void F() { return 6; }'],
  },
];
