export default [
  {
    note: 'bash/atbash-cipher',
    remark: 'one-translation',
    triggers: ['tr "$plain" "$cipher"', 'declare -A cipher'],
    ignores: ['for c in a; do for d in b; do f; done; done'],
  },
  {
    note: 'bash/atbash-cipher',
    remark: 'look-the-letter-up',
    triggers: ['for c in a; do for d in b; do [[ $c == "$d" ]] && break; done; done'],
    ignores: ['tr "$plain" "$cipher"'],
  },
  {
    note: 'bash/atbash-cipher',
    remark: 'let-decoding-serve-encoding',
    triggers: [
      'encode() { for ((i = 0; i < ${#1}; i++)); do c=${1:i:1}; [[ $c == [a-z] ]] && c=${map[$c]}; out+=$c; done; echo "$out"; f; }\ndecode() { for ((i = 0; i < ${#1}; i++)); do c=${1:i:1}; [[ $c == [a-z] ]] && c=${map[$c]}; out+=$c; done; echo "$out"; }',
    ],
    ignores: ['tr "$plain" "$cipher"'],
  },
];
