export default [
  {
    note: 'bash/rotational-cipher',
    remark: 'a-shifted-alphabet',
    triggers: ['tr "$plain" "$shifted" <<< "$1"', 'shifted=${alphabet:n}${alphabet:0:n}'],
    ignores: ['n=$(printf %d "\'$c")'],
  },
  {
    note: 'bash/rotational-cipher',
    remark: 'shift-the-alphabet',
    triggers: ['n=$(printf %d "\'$c")'],
    ignores: ['tr "$plain" "$shifted" <<< "$1"'],
  },
];
