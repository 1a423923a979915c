export default [
  {
    note: 'javascript/rotational-cipher',
    remark: 'write-the-shift-once-for-both-cases',
    triggers: ['const c = up ? String.fromCharCode(65 + (n % 26)) : String.fromCharCode(97 + (n % 26));'],
    ignores: ['const c = String.fromCharCode(base + (n % 26));'],
  },
];
