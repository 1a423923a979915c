export default [
  {
    note: 'java/atbash-cipher',
    remark: 'mirror-a-letter-with-arithmetic',
    triggers: ['String cipher = "zyxwvutsrqponmlkjihgfedcba";'],
    ignores: ["char mirrored = (char) ('z' - (letter - 'a'));"],
  },
];
