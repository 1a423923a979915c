export default [
  {
    note: 'c/raindrops',
    remark: 'each-sound-once',
    triggers: ['void f(void) { if (n % 3 == 0) strcat(r, "Pling"); }'],
    ignores: ['void f(void) { strcpy(r, "PlingPlang"); }'],
  },
  {
    note: 'c/raindrops',
    remark: 'let-the-combinations-follow',
    triggers: ['void f(void) { strcpy(r, "PlingPlang"); }'],
    ignores: ['void f(void) { if (n % 3 == 0) strcat(r, "Pling"); }'],
  },
  {
    note: 'c/raindrops',
    remark: 'ask-whether-there-is-a-sound',
    triggers: ['void f(void) { if (n % 3 && n % 5 && n % 7) g(); }'],
    ignores: ['void f(void) { if (n % 3 == 0) strcat(r, "Pling"); }'],
  },
];
