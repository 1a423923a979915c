export default [
  {
    note: 'rust/allergies',
    remark: 'answer-one-question-without-the-whole-list',
    triggers: ['fn f() { self.allergies().contains(allergen) }'],
    ignores: ['fn f() { self.score & *allergen as u32 != 0 }'],
  },
  {
    note: 'rust/allergies',
    remark: 'no-transmute-is-needed',
    triggers: [
      'fn f() { let allergen: Allergen = unsafe { std::mem::transmute(bit) }; }',
      'fn f() { mem::transmute(item) }',
      'fn f() { transmute(item) }',
    ],
    ignores: ['fn f() { let allergen = ALLERGENS[index]; }'],
  },
  {
    note: 'rust/allergies',
    remark: 'the-score-is-a-set-of-bits',
    triggers: ['fn f() { score -= 128; }', 'fn f() { score % 256 }', 'fn f() { score % 2 }'],
    ignores: ['fn f() { score & 128 != 0 }'],
  },
  {
    note: 'rust/allergies',
    remark: 'put-the-values-on-the-enum',
    triggers: [
      'fn f() { match a { Allergen::Eggs => 1, Allergen::Peanuts => 2 } }',
      'fn f() { match a { Allergen::Eggs => 2_u32.pow(0), _ => 0 } }',
    ],
    ignores: ['fn f() { *a as u32 }'],
  },
  {
    note: 'rust/allergies',
    remark: 'testing-one-bit',
    triggers: ['fn f() { score & bit != 0 }'],
    ignores: ['fn f() { score > bit }'],
  },
];
