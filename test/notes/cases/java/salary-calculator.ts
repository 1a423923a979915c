export default [
  {
    note: 'java/salary-calculator',
    remark: 'Use the ternary operator',
    triggers: ['int f() { if (sold < 20) { return 10; } return 13; }'],
    ignores: ['int f() { return sold < 20 ? 10 : 13; }'],
  },
  {
    note: 'java/salary-calculator',
    remark: 'Name the base salary and the cap',
    triggers: ['double finalSalary() { return 1000.0 * factor; }'],
    ignores: ['double finalSalary() { return BASE_SALARY * factor; }'],
  },
  {
    note: 'java/salary-calculator',
    remark: 'Ternaries',
    triggers: ['int f() { return sold < 20 ? 10 : 13; }'],
    ignores: ['int f() { return 10; }'],
  },
];
