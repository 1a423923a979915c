export default [
  {
    note: 'go/proverb',
    remark: 'add-the-last-line-after-the-loop',
    triggers: ['func f() {\nfor i := range rhyme {\nif i == last {\nadd("And all for the want of a")\n}\n}\n}'],
    ignores: ['func f() {\nadd("And all for the want of a")\n}'],
  },
  {
    note: 'go/proverb',
    remark: 'one-word-needs-no-special-case',
    triggers: ['var a, b = "And all for the want", "And all for the want"'],
    ignores: ['var a = "And all for the want"'],
  },
];
