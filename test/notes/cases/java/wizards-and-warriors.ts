export default [
  {
    note: 'java/wizards-and-warriors',
    remark: 'mark-what-you-override',
    triggers: ['class Wizard extends Fighter { boolean isVulnerable() { return true; } }'],
    ignores: ['class Wizard extends Fighter { @Override boolean isVulnerable() { return true; } }'],
  },
  {
    note: 'java/wizards-and-warriors',
    remark: 'ask-the-fighter-not-its-class',
    triggers: ['boolean weak = other instanceof Wizard;'],
    ignores: ['boolean weak = other.isVulnerable();'],
  },
];
