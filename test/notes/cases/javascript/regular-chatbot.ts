export default [
  {
    note: 'javascript/regular-chatbot',
    remark: 'anchor-the-phone-number',
    triggers: ['function checkPhoneNumber(n) { return /\\d{3}-\\d{3}/.test(n); }'],
    ignores: ['function checkPhoneNumber(n) { return /^\\d{3}-\\d{3}$/.test(n); }'],
  },
];
