export default [
  {
    note: 'java/secret-handshake',
    remark: 'Test the bits with &',
    triggers: ['String bits = Integer.toBinaryString(n);'],
    ignores: ['boolean wink = (n & 1) != 0;'],
  },
  {
    note: 'java/secret-handshake',
    remark: 'Loop over the signals',
    triggers: ['void f() { if (a) { add(Signal.WINK); } if (b) { add(Signal.DOUBLE_BLINK); } }'],
    ignores: ['void f() { for (Signal s : Signal.values()) { check(s); } }'],
  },
];
