export default [
  {
    note: 'python/atbash-cipher',
    remark: 'share-the-substitution',
    triggers: ['def encode(s):\n    for c in s:\n        swap(c)\ndef decode(s):\n    for c in s:\n        swap(c)'],
    ignores: ['def encode(s):\n    return group(decode(s))\ndef decode(s):\n    return swap(s)'],
  },
  {
    note: 'python/atbash-cipher',
    remark: 'make-the-groups-with-slices',
    triggers: ['for c in text:\n    if count % 5 == 0:\n        out += " "'],
    ignores: ['groups = [text[i:i + 5] for i in range(0, len(text), 5)]'],
  },
  {
    note: 'python/atbash-cipher',
    remark: 'a-translation-table',
    triggers: ['value.translate(value)'],
    ignores: ['def mirror(char):\n    return chr(219 - ord(char))'],
  },
  {
    note: 'python/atbash-cipher',
    remark: 'let-a-table-swap-the-letters',
    triggers: ['def mirror(char):\n    return chr(219 - ord(char))'],
    ignores: ['value.translate(value)'],
  },
];
