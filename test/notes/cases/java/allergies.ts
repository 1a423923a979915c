export default [
  {
    note: 'java/allergies',
    remark: 'one-bit-for-each-allergen',
    triggers: ['boolean has = (score & allergen.getScore()) != 0;'],
    ignores: ['boolean has = score >= allergen.getScore();'],
  },
  {
    note: 'java/allergies',
    remark: 'test-the-allergens-bit',
    triggers: ['boolean has = score >= allergen.getScore();'],
    ignores: ['boolean has = (score & allergen.getScore()) != 0;'],
  },
];
