export default [
  {
    note: 'python/ellens-alien-game',
    remark: 'keep-each-aliens-state-on-the-instance',
    triggers: ['class Alien:\n    health = 3'],
    ignores: ['class Alien:\n    total_aliens_created = 0'],
  },
  {
    note: 'python/ellens-alien-game',
    remark: 'a-count-on-the-class',
    triggers: ['Alien.total_aliens_created += 1'],
    ignores: ['self.total_aliens_created += 1'],
  },
  {
    note: 'python/ellens-alien-game',
    remark: 'answer-is-alive-with-a-boolean',
    triggers: ['def is_alive(self):\n    return self.health'],
    ignores: ['def is_alive(self):\n    return self.health > 0'],
  },
];
