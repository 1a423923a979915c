export default [
  {
    note: 'python/bob',
    remark: 'let-isupper-detect-yelling',
    triggers: [
      'yelling = text == text.upper() and text != text.lower()',
      'yelling = text.upper() == text',
      'quiet = re.search(r"[a-z]", text)',
      'def is_yelling(text):\n    return text != text.lower() and not any(c.islower() for c in text)',
    ],
    ignores: ['yelling = text.isupper()'],
  },
  {
    note: 'python/bob',
    remark: 'ask-for-the-ending-with-endswith',
    ignores: ['question = text.endswith("?")'],
    fixes: [
      ['question = text[-1] == "?"', 'question = text.endswith("?")'],
      ["question = text.strip()[-1] == '?'", 'question = text.strip().endswith("?")'],
    ],
  },
  {
    note: 'python/bob',
    remark: 'name-the-two-conditions',
    triggers: [
      'def response(s):\n    if s.isupper() and s.endswith("?"):\n        return 1\n    if s.isupper():\n        return 2',
    ],
    ignores: ['def response(s):\n    yelling = s.isupper()\n    asking = s.endswith("?")'],
  },
  {
    note: 'python/bob',
    remark: 'strip-the-input-once',
    triggers: [
      'def response(s):\n    if not s.strip():\n        return 1\n    if s.strip().endswith("?"):\n        return 2',
    ],
    ignores: ['def response(s):\n    s = s.strip()'],
  },
  {
    note: 'python/bob',
    remark: 'string-methods-for-the-rules',
    triggers: ['loud = s.isupper() and s.endswith("?")', 'has_capital = any(map(str.isupper, text))'],
    ignores: [
      'loud = s == s.upper()',
      'def is_yelling(text):\n    return text != text.lower() and not any(c.islower() for c in text)',
    ],
  },
];
