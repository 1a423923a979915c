export default [
  {
    note: 'cpp/all-your-base',
    remark: 'one-multiplication-for-each-digit',
    triggers: ['void f() { value = value * in_base + digit; }'],
    ignores: ['void f() { value += digit * pow(base, i); }'],
  },
  {
    note: 'cpp/all-your-base',
    remark: 'take-the-digits-off-with-the-remainder',
    triggers: ['void f() { while (n > pow(base, i)) ++i; }'],
    ignores: ['void f() { while (n) { v.push_back(n % base); n /= base; } }'],
  },
];
