export default [
  {
    note: 'java/strings',
    remark: 'compare-strings-with-equals',
    triggers: ['boolean same(String a) { return a == names[0]; }', 'boolean b = "STOP" == word;'],
    ignores: ['boolean none(String a) { return a == null; }'],
    fixes: [
      ['boolean plus = operation == "+";', 'boolean plus = "+".equals(operation);'],
      ['boolean b = word != "STOP";', 'boolean b = !"STOP".equals(word);'],
    ],
  },
  {
    note: 'java/strings',
    remark: 'build-the-string-with-a-stringbuilder',
    triggers: [
      'String f() { String out = ""; for (char c : cs) { out += c; } return out; }',
      'void f() { for (String w : words) text = text.concat(w); }',
    ],
    ignores: ['int f() { int sum = 0; for (int n : ns) { sum += n; } return sum; }'],
  },
  {
    note: 'java/strings',
    remark: 'prefer-stringbuilder-to-stringbuffer',
    ignores: ['StringBuilder out = new StringBuilder();'],
    fixes: [
      [
        'void f() { StringBuffer out = new StringBuffer(text); }',
        'void f() { StringBuilder out = new StringBuilder(text); }',
      ],
    ],
  },
  {
    note: 'java/strings',
    remark: 'join-the-stream-with-collectors-joining',
    triggers: ['String text = parts.stream().reduce("", (a, b) -> a + b);'],
    ignores: ['String text = parts.stream().collect(Collectors.joining());'],
  },
  {
    note: 'java/strings',
    remark: 'ask-with-isempty',
    ignores: ['boolean one = names.size() == 1;'],
    fixes: [
      ['boolean none = names.size() == 0;', 'boolean none = names.isEmpty();'],
      ['boolean b = s.length() == 0;', 'boolean b = s.isEmpty();'],
      ['boolean b = s.equals("");', 'boolean b = s.isEmpty();'],
      ['boolean b = s.length() > 0;', 'boolean b = !s.isEmpty();'],
      ['boolean b = xs.size() > 0;', 'boolean b = !xs.isEmpty();'],
    ],
  },
  {
    note: 'java/strings',
    remark: 'use-replace-for-plain-text',
    ignores: ['String s = text.replaceAll("[a-z]", "");'],
    fixes: [['String s = text.replaceAll("-", " ");', 'String s = text.replace("-", " ");']],
  },
  {
    note: 'java/strings',
    remark: 'ask-with-contains',
    triggers: [
      'boolean has = text.indexOf("ab") != -1;',
      'boolean b = s.indexOf("qu") >= 0;',
      'boolean b = s.indexOf("qu") == -1;',
    ],
    ignores: ["boolean has = text.indexOf('a') != -1;"],
  },
  {
    note: 'java/strings',
    remark: 'name-characters-instead-of-their-codes',
    triggers: ['int position = letter - 97;'],
    ignores: ["int position = letter - 'a';"],
  },
  {
    note: 'java/strings',
    remark: 'let-convert-the-value',
    triggers: ['String s = "Driven " + String.valueOf(meters);'],
    ignores: ['String s = String.valueOf(meters);'],
  },
  {
    note: 'java/strings',
    remark: 'get-a-digits-value-directly',
    triggers: ['int d = Integer.parseInt(String.valueOf(text.charAt(i)));'],
    ignores: ['int d = Integer.parseInt(text);'],
  },
  {
    note: 'java/strings',
    remark: 'convert-the-case-once',
    triggers: ['void f() { for (int i = 0; i < n; i++) { add(word.toUpperCase().charAt(i)); } }'],
    ignores: ['void f() { for (int i = 0; i < n; i++) { add(upper.charAt(i)); } }'],
  },
  {
    note: 'java/strings',
    remark: 'use-the-result-of-the-string-method',
    triggers: ['void f() { word.toLowerCase(); }'],
    ignores: ['void f() { word = word.toLowerCase(); }'],
  },
  {
    note: 'java/strings',
    remark: 'say-which-characters-you-want-to-keep',
    triggers: ['String t = s.replace("(", "").replace(")", "").replace("-", "");'],
    ignores: ['String t = s.replace("-", "");'],
  },
  {
    note: 'java/strings',
    remark: 'join-the-parts-with-string-join',
    triggers: ['void f() { for (String s : l) { b.append(s); b.append(","); } b.setLength(b.length() - 1); }'],
    ignores: ['void f() { b.setLength(0); }'],
  },
  {
    note: 'java/strings',
    remark: 'show-the-whole-text-with-a-format',
    triggers: ['String s = "a " + a + ", b " + b + ", c " + c + ".";'],
    ignores: ['String s = "a " + a + ".";'],
  },
];
