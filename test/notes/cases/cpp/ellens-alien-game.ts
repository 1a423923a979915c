export default [
  {
    note: 'cpp/ellens-alien-game',
    remark: 'keep-the-health-private',
    triggers: ['class Alien { public: int x; int health{3}; };'],
    ignores: ['class Alien { public: int x; private: int health{3}; };'],
  },
  {
    note: 'cpp/ellens-alien-game',
    remark: 'stop-the-health-at-zero',
    triggers: ['bool hit() { health--; return true; }'],
    ignores: ['bool hit() { if (health > 0) health--; return true; }'],
  },
  {
    note: 'cpp/ellens-alien-game',
    remark: 'give-the-health-its-value-where-it-is-declared',
    triggers: ['void f() { health = 3; }'],
    ignores: ['void f() { int health{3}; }'],
  },
  {
    note: 'cpp/ellens-alien-game',
    remark: 'let-the-methods-promise-not-to-change-the-alien',
    triggers: ['int get_health() { return health; }'],
    ignores: ['int get_health() const { return health; }'],
  },
  {
    note: 'cpp/ellens-alien-game',
    remark: 'health-kept-private',
    triggers: ['class Alien { public: int x; private: int health{3}; };'],
    ignores: ['class Alien { public: int health{3}; };'],
  },
  {
    note: 'cpp/ellens-alien-game',
    remark: 'take-the-other-alien-by-const-reference',
    triggers: ['bool collision_detection(Alien other) { return x == other.x; }'],
    ignores: ['bool collision_detection(const Alien& other) { return x == other.x; }'],
  },
];
