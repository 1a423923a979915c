export default [
  {
    note: 'kotlin/rotational-cipher',
    remark: 'wrapping-with-a-remainder',
    triggers: ["val r = 'a' + (c - 'a' + key) % 26", "val r = (c - 'a' + key).mod(26)"],
    ignores: ['fun f(c: Char) = alphabet[alphabet.indexOf(c) + key]'],
  },
  {
    note: 'kotlin/rotational-cipher',
    remark: 'a-shifted-alphabet',
    triggers: ['val m = letters.zip(letters.drop(n) + letters.take(n)).toMap()'],
    ignores: ['fun f(c: Char) = alphabet[alphabet.indexOf(c) + key]'],
  },
  {
    note: 'kotlin/rotational-cipher',
    remark: 'wrap-with-a-remainder',
    triggers: ['fun f(c: Char) = alphabet[alphabet.indexOf(c) + key]'],
    ignores: ["val r = 'a' + (c - 'a' + key) % 26", 'val m = letters.zip(letters.drop(n) + letters.take(n)).toMap()'],
  },
  {
    note: 'kotlin/rotational-cipher',
    remark: 'do-arithmetic-on-the-characters',
    triggers: ['val base = 97', 'val c = (base + n).toChar()'],
    ignores: ["val r = 'a' + (c - 'a' + key) % 26"],
  },
];
