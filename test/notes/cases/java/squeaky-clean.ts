export default [
  {
    note: 'java/squeaky-clean',
    remark: 'clean-in-a-single-pass',
    triggers: ['String clean() { for (char c : a) { one(c); } for (char c : b) { two(c); } return out; }'],
    ignores: ['String clean() { for (char c : a) { one(c); } return out; }'],
  },
  {
    note: 'java/squeaky-clean',
    remark: 'try-it-with-the-methods-of-character',
    triggers: ['String s = text.replaceAll("[^a-z]", "");'],
    ignores: ['boolean keep = Character.isLetter(c);'],
  },
  {
    note: 'java/squeaky-clean',
    remark: 'the-methods-of-character',
    triggers: ['boolean keep = Character.isLetter(c);'],
    ignores: ["boolean keep = c >= 'a';"],
  },
];
