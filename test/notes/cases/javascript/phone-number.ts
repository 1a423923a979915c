export default [
  {
    note: 'javascript/phone-number',
    remark: 'strip-the-other-characters-in-one-step',
    triggers: ["const digits = input.split('').filter(isDigit);"],
    ignores: ["const digits = input.replace(/\\D/g, '');"],
  },
];
