export default [
  {
    note: 'javascript/matching-brackets',
    remark: 'keep-the-pairs-in-a-table',
    triggers: ["if (c === ')' || c === ']' || c === '}') pop();"],
    ignores: ['if (c in PAIRS) pop();'],
  },
  {
    note: 'javascript/matching-brackets',
    remark: 'a-stack-for-the-open-brackets',
    triggers: ['open.push(c); open.pop();'],
    ignores: ['open.push(c);'],
  },
];
