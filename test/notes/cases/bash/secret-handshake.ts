export default [
  {
    note: 'bash/secret-handshake',
    remark: 'testing-the-bits',
    triggers: ['(( code & 1 << i )) && f'],
    ignores: ['bits=$(bc <<< "obase=2; $1")'],
  },
  {
    note: 'bash/secret-handshake',
    remark: 'test-the-bits-directly',
    triggers: ['bits=$(bc <<< "obase=2; $1")'],
    ignores: ['(( code & 1 << i )) && f'],
  },
  {
    note: 'bash/secret-handshake',
    remark: 'join-with-ifs',
    triggers: ['out+="wink,"'],
    ignores: ['(( code & 1 << i )) && f'],
  },
];
