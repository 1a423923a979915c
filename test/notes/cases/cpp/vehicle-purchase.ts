export default [
  {
    note: 'cpp/vehicle-purchase',
    remark: 'write-the-sentence-once',
    triggers: [
      'void f() { if (a < b) return a + " is clearly the better choice."; return b + " is clearly the better choice."; }',
    ],
    ignores: ['void f() { return best + " is clearly the better choice."; }'],
  },
  {
    note: 'cpp/vehicle-purchase',
    remark: 'choose-the-rate-then-multiply-once',
    triggers: [
      'double calculate_resell_price(double p) { if (a) return p * 0.8; if (b) return p * 0.7; return p * 0.5; }',
    ],
    ignores: ['double calculate_resell_price(double p) { return p * rate; }'],
  },
  {
    note: 'cpp/vehicle-purchase',
    remark: 'the-condition-as-the-answer',
    triggers: ['void f() { return kind == "car" || kind == "truck"; }'],
    ignores: ['void f() { return true; }'],
  },
  {
    note: 'cpp/vehicle-purchase',
    remark: 'keep-the-price-a-double',
    triggers: ['void f() { int price = original_price; }'],
    ignores: ['void f() { double price = original_price; }'],
  },
];
