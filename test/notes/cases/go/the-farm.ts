export default [
  {
    note: 'go/the-farm',
    remark: 'reuse-dividefood',
    triggers: ['func ValidateInputAndDivideFood(fc Calculator, n int) (float64, error) { return fc.FodderAmount(n) }'],
    ignores: ['func ValidateInputAndDivideFood(fc Calculator, n int) (float64, error) { return DivideFood(fc, n) }'],
  },
];
