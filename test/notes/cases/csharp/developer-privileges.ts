export default [
  {
    note: 'csharp/developer-privileges',
    remark: 'create-the-identities-once',
    triggers: ['class C { public Identity Admin => new Identity { Email = "a" }; }'],
    ignores: ['class C { public Identity Admin { get; } = new Identity { Email = "a" }; }'],
  },
];
