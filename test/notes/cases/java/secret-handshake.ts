export default [
  {
    note: 'java/secret-handshake',
    remark: 'test-the-bits-with',
    triggers: ['boolean wink = bits.endsWith("1");', 'String bits = Integer.toBinaryString(n);'],
    ignores: [
      'int wink = Integer.parseInt("1", 2);',
      'boolean wink = (number & 1) == 1;',
      'boolean wink = (n & 1) != 0;',
    ],
  },
  {
    note: 'java/secret-handshake',
    remark: 'loop-over-the-signals',
    triggers: ['void f() { if (a) { add(Signal.WINK); } if (b) { add(Signal.DOUBLE_BLINK); } }'],
    ignores: ['void f() { for (Signal s : Signal.values()) { check(s); } }'],
  },
  {
    note: 'java/secret-handshake',
    remark: 'bits-tested-as-bits',
    triggers: ['boolean winks = (number & 1) != 0;'],
    ignores: ['boolean winks = number % 2 == 1;'],
  },
  {
    note: 'java/secret-handshake',
    remark: 'ask-for-each-bit-with',
    triggers: ['boolean winks = number % 2 == 1;'],
    ignores: ['boolean winks = (number & 1) != 0;'],
  },
  {
    note: 'java/secret-handshake',
    remark: 'keep-the-signals-in-a-fixed-order',
    triggers: ['void f() { var m = new HashMap<Integer, Signal>(); m.forEach((bit, signal) -> add(signal)); }'],
    ignores: ['void f() { var m = new TreeMap<Integer, Signal>(); m.forEach((bit, signal) -> add(signal)); }'],
  },
];
