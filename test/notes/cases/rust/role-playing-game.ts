export default [
  {
    note: 'rust/role-playing-game',
    remark: 'match-on-the-mana',
    triggers: [
      'fn f() { if self.mana.is_none() { stop(); } }',
      'fn f() { self.mana.unwrap() }',
      'fn f() { self.mana.is_some() }',
      'fn f() { self.mana == None }',
    ],
    ignores: ['fn f() { match self.mana { Some(m) => m, None => 0 } }'],
  },
  {
    note: 'rust/role-playing-game',
    remark: 'build-the-revived-player-once',
    triggers: ['fn revive() { if a { P { health: 100, mana: Some(100) } } else { P { health: 100, mana: None } } }'],
    ignores: ['fn revive() { P { health: 100, mana } }'],
  },
  {
    note: 'rust/role-playing-game',
    remark: 'let-the-health-stop-at-zero',
    triggers: ['fn cast_spell() { if self.health < cost { self.health = 0; } }'],
    ignores: ['fn cast_spell() { self.health = self.health.saturating_sub(cost); }'],
  },
  {
    note: 'rust/role-playing-game',
    remark: 'health-that-stops-at-zero',
    triggers: ['fn f() { self.health.saturating_sub(cost) }'],
    ignores: ['fn f() { self.health - cost }'],
  },
];
