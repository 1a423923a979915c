export default [
  {
    note: 'python/pig-latin',
    remark: 'translate-one-word-in-its-own-function',
    triggers: [
      'def translate(text):\n    for word in text.split():\n        if word[0] in VOWELS:\n            add(word)',
    ],
    ignores: ['def translate(text):\n    return " ".join(map(translate_word, text.split()))'],
  },
  {
    note: 'python/pig-latin',
    remark: 'find-the-cut-then-move-the-front-once',
    triggers: [
      'def word(w):\n    if a:\n        return w + "ay"\n    if b:\n        return w[1:] + "ay"\n    if c:\n        return w[2:] + "ay"\n    return w[3:] + "ay"',
    ],
    ignores: ['def word(w):\n    return w[cut:] + w[:cut] + "ay"'],
  },
  {
    note: 'python/pig-latin',
    remark: 'rules-as-patterns',
    triggers: ['START = re.compile("[aeiou]|xr|yt")'],
    ignores: ['is_vowel = word[0] in "aeiou"'],
  },
];
