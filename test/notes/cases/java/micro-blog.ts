export default [
  {
    note: 'java/micro-blog',
    remark: 'count-code-points-not-chars',
    triggers: [
      'String f(String s) { if (s.length() > 5) { return s.substring(0, s.offsetByCodePoints(0, 5)); } return s; }',
    ],
    ignores: [
      'String f(String s) { if (s.codePointCount(0, s.length()) > 5) { return s.substring(0, s.offsetByCodePoints(0, 5)); } return s; }',
    ],
  },
  {
    note: 'java/micro-blog',
    remark: 'name-the-limit',
    triggers: ['IntStream f(String s) { return s.codePoints().limit(5); }'],
    ignores: ['IntStream f(String s) { return s.codePoints().limit(MAX_LENGTH); }'],
  },
  {
    note: 'java/micro-blog',
    remark: 'code-points',
    triggers: ['IntStream points = text.codePoints();'],
    ignores: ['IntStream units = text.chars();'],
  },
];
