export default [
  {
    note: 'java/international-calling-connoisseur',
    remark: 'reuse-finddialingcode',
    triggers: ['class A { void updateCountryDialingCode() { for (var e : m.entrySet()) { } } }'],
    ignores: ['class A { void findDialingCode() { for (var e : m.entrySet()) { } } }'],
  },
];
