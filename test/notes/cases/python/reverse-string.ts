export default [
  {
    note: 'python/reverse-string',
    remark: 'reverse-with-a-slice',
    triggers: ['for char in text:\n    result = char + result'],
    ignores: ['result = text[::-1]'],
  },
  {
    note: 'python/reverse-string',
    remark: 'skip-the-list-in-between',
    triggers: ['chars = list(text)\nchars.reverse()', 'result = "".join(list(reversed(text)))'],
    ignores: ['result = "".join(reversed(text))'],
  },
  {
    note: 'python/reverse-string',
    remark: 'the-reversing-slice',
    triggers: ['result = text[::-1]'],
    ignores: ['result = text[1:]'],
  },
];
