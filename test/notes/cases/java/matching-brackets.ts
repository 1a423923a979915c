export default [
  {
    note: 'java/matching-brackets',
    remark: 'a-stack-for-the-open-brackets',
    triggers: ['char open = stack.pop();'],
    ignores: ['String rest = text.replace("()", "");'],
  },
  {
    note: 'java/matching-brackets',
    remark: 'keep-the-pairs-in-one-table',
    triggers: ["boolean closes = c == ']' || c == ')';"],
    ignores: ["var pairs = Map.of(']', '[');"],
  },
];
