export default [
  {
    note: 'javascript/secret-handshake',
    remark: 'test-the-bits-with',
    triggers: ['const bits = n.toString(2);', 'if (code >= 16) { code -= 16; }'],
    ignores: ['const on = n & 1;'],
  },
  {
    note: 'javascript/secret-handshake',
    remark: 'bits-tested-as-bits',
    track: 'typescript',
    triggers: ['const wink = code & 1'],
    ignores: ['const wink = a && b'],
  },
  {
    note: 'javascript/secret-handshake',
    remark: 'bits-tested-as-bits',
    triggers: ['const winks = code & 1;'],
    ignores: ['const winks = code % 2;'],
  },
  {
    note: 'javascript/secret-handshake',
    remark: 'keep-the-actions-in-an-array',
    triggers: ["if (code & 1) out.push('wink');\nif (code & 2) out.push('double blink');"],
    ignores: ["const ACTIONS = ['wink', 'double blink'];"],
  },
];
