export default [
  {
    note: 'kotlin/bob',
    remark: 'a-when-for-the-answers',
    triggers: ['val s = when {\nasks -> "Sure."\nelse -> "Whatever."\n}'],
    ignores: ['fun hey(s: String) = if (s.isBlank()) "Fine." else g(s)'],
  },
  {
    note: 'kotlin/bob',
    remark: 'choose-the-answer-with-when',
    triggers: ['fun hey(s: String) = if (s.isBlank()) "Fine." else g(s)'],
    ignores: ['val s = when {\nasks -> "Sure."\nelse -> "Whatever."\n}'],
  },
  {
    note: 'kotlin/bob',
    remark: 'name-the-conditions',
    triggers: ['val s = when {\ns == s.uppercase() && s.endsWith("?") -> "a"\nelse -> "b"\n}'],
    ignores: ['val s = when {\nasks -> "Sure."\nelse -> "Whatever."\n}'],
  },
];
