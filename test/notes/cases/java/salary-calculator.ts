export default [
  {
    note: 'java/salary-calculator',
    remark: 'use-the-ternary-operator',
    triggers: ['int f() { if (sold < 20) { return 10; } return 13; }'],
    ignores: ['int f() { return sold < 20 ? 10 : 13; }'],
  },
  {
    note: 'java/salary-calculator',
    remark: 'name-the-base-salary-and-the-cap',
    triggers: ['double finalSalary() { return 1000.0 * factor; }'],
    ignores: ['double finalSalary() { return BASE_SALARY * factor; }'],
  },
  {
    note: 'java/salary-calculator',
    remark: 'ternaries',
    triggers: ['int f() { return sold < 20 ? 10 : 13; }'],
    ignores: ['int f() { return 10; }'],
  },
];
