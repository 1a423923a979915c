export default [
  {
    note: 'swift/vehicle-purchase',
    remark: 'a-switch-for-the-wheels',
    triggers: ['func licenseType(n: Int) -> String { switch n { default: return "" } }'],
    ignores: ['func licenseType(n: Int) -> String { n == 2 || n == 3 ? "a" : "b" }'],
  },
  {
    note: 'swift/vehicle-purchase',
    remark: 'switch-on-the-wheels',
    triggers: ['func licenseType(n: Int) -> String { n == 2 || n == 3 ? "a" : "b" }'],
    ignores: ['func licenseType(n: Int) -> String { switch n { default: return "" } }'],
  },
];
