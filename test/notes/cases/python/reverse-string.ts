export default [
  {
    note: 'python/reverse-string',
    remark: 'reverse-with-a-slice',
    triggers: [
      'for char in text:\n    result = char + result',
      'def reverse(text):\n    return reverse(text[1:]) + text[0] if text else ""',
    ],
    ignores: ['result = text[::-1]', 'value.join(reversed(value))'],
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
    ignores: ['result = text[1:]', 'def reverse(text):\n    return reverse(text[1:]) + text[0] if text else ""'],
  },
  {
    note: 'python/reverse-string',
    remark: 'reversed-and-joined',
    triggers: ['value.join(reversed(value))'],
    ignores: ['def reverse(text):\n    return reverse(text[1:]) + text[0] if text else ""'],
  },
];
