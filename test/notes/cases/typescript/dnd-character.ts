export default [
  {
    note: 'typescript/dnd-character',
    remark: 'reuse-getmodifierfor',
    triggers: [
      'class C { constructor() { this.h = (this.c - 10) / 2 } static getModifierFor(n) { return (n - 10) / 2 } }',
    ],
    ignores: ['class C { static getModifierFor(n) { return (n - 10) / 2 } }'],
  },
  {
    note: 'typescript/dnd-character',
    remark: 'initialise-the-abilities-where-they-are-declared',
    triggers: [
      'class C { constructor() { C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); C.generateAbilityScore(); } }',
    ],
    ignores: ['class C { strength = C.generateAbilityScore() }'],
  },
  {
    note: 'typescript/dnd-character',
    remark: 'hit-points-from-the-modifier',
    triggers: ['this.hitpoints = 10 + C.getModifierFor(this.constitution)'],
    ignores: ['this.hitpoints = 10'],
  },
  {
    note: 'typescript/dnd-character',
    remark: 'roll-the-dice',
    triggers: ['class C { static generateAbilityScore(): number { return 10 } }'],
    ignores: ['class C { static generateAbilityScore(): number { return roll() } }'],
  },
];
