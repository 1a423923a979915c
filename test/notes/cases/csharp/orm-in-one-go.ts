export default [
  {
    note: 'csharp/orm-in-one-go',
    remark: 'let-using-dispose-of-the-database',
    triggers: ['class Orm { void Write() { try { } finally { database.Dispose(); } } }'],
    ignores: ['class Orm { void Write() { using var db = database; } }'],
  },
  {
    note: 'csharp/orm-in-one-go',
    remark: 'build-writesafely-on-write',
    triggers: ['class A { void WriteSafely() { db.BeginTransaction(); } }'],
    ignores: ['class A { void WriteSafely() { Write(data); } }'],
  },
];
