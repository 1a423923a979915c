export default [
  {
    note: 'python/little-sisters-essay',
    remark: 'let-title-do-the-capitals',
    triggers: ['def capitalize_title(title):\n    return " ".join(w.capitalize() for w in title.split())'],
    ignores: ['def capitalize_title(title):\n    return title.title()'],
  },
  {
    note: 'python/little-sisters-essay',
    remark: 'ask-for-the-ending-with-endswith',
    ignores: ['done = sentence.endswith(".")'],
    fixes: [['done = sentence[-1] == "."', 'done = sentence.endswith(".")']],
  },
  {
    note: 'python/little-sisters-essay',
    remark: 'strip-needs-no-argument',
    ignores: ['clean = sentence.strip()'],
    fixes: [['clean = sentence.strip(" ")', 'clean = sentence.strip()']],
  },
  {
    note: 'python/little-sisters-essay',
    remark: 'the-right-string-methods',
    triggers: ['a = title.title()\nb = sentence.endswith(".")'],
    ignores: ['a = title.upper()'],
  },
  {
    note: 'python/little-sisters-essay',
    remark: 'let-replace-swap-the-word',
    triggers: [
      'def replace_word_choice(text, old, new):\n    return " ".join(new if word == old else word for word in text.split())',
    ],
    ignores: ['def replace_word_choice(text, old, new):\n    return text.replace(old, new)'],
  },
];
