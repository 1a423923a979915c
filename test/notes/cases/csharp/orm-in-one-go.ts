export default [
  {
    note: 'csharp/orm-in-one-go',
    remark: 'Let using dispose of the database',
    triggers: ['class Orm { void Write() { try { } finally { database.Dispose(); } } }'],
    ignores: ['class Orm { void Write() { using var db = database; } }'],
  },
  {
    note: 'csharp/orm-in-one-go',
    remark: 'Build WriteSafely on Write',
    triggers: ['class A { void WriteSafely() { db.BeginTransaction(); } }'],
    ignores: ['class A { void WriteSafely() { Write(data); } }'],
  },
];
