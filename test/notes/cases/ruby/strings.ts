export default [
  {
    note: 'ruby/strings',
    remark: 'interpolate-instead-of-adding',
    triggers: ["text = 'Hi ' + name + '!'"],
    ignores: ['total = a + b + c'],
  },
  {
    note: 'ruby/strings',
    remark: 'split-into-characters-with-chars',
    ignores: ["words = text.split(',')"],
    fixes: [
      ["letters = word.split('')", 'letters = word.chars'],
      ['text.split(//)', 'text.chars'],
    ],
  },
  {
    note: 'ruby/strings',
    remark: 'leave-out-the-default-argument',
    ignores: ["line = words.join(' ')"],
    fixes: [
      ["word = letters.join('')", 'word = letters.join'],
      ["text.split(' ')", 'text.split'],
    ],
  },
  {
    note: 'ruby/strings',
    remark: 'build-the-string-with-map-and-join',
    triggers: ["text = ''\nwords.each { |word| text += word[0] }", "runs.reduce('') { |text, run| text + run.to_s }"],
    ignores: ['total = 0\nns.each { |n| total += n }'],
  },
  {
    note: 'ruby/strings',
    remark: 'leave-the-callers-object-alone',
    triggers: [
      'def quiet(text)\n  text.downcase!\n  text\nend',
      'class Phrase\n  def initialize(text)\n    @text = text\n  end\n  def quiet\n    @text.downcase!\n  end\nend',
    ],
    ignores: ['def quiet(text)\n  text = text.dup\n  text.downcase!\nend'],
  },
  {
    note: 'ruby/strings',
    remark: 'index-the-string-directly',
    triggers: ['initial = name.chars[0]'],
    ignores: ['initial = name[0]'],
  },
  {
    note: 'ruby/strings',
    remark: 'ask-for-the-ending-with-end-with',
    triggers: ["question = text[-1] == '?'"],
    ignores: ["question = text.end_with?('?')"],
  },
  {
    note: 'ruby/strings',
    remark: 'remove-characters-with-delete',
    triggers: ["digits = number.gsub(' ', '')"],
    ignores: ["digits = number.gsub(/\\D/, '')"],
  },
  {
    note: 'ruby/strings',
    remark: 'anchor-to-the-whole-string',
    triggers: ['ok = code.match?(/^\\d+$/)'],
    ignores: ['ok = code.match?(/\\A\\d+\\z/)', 'fields = line.match(/^(.+);(.+)$/)'],
  },
  {
    note: 'ruby/strings',
    remark: 'pad-with-format',
    triggers: ["hour.to_s.rjust(2, '0')"],
    ignores: ["format('%02d', hour)"],
  },
];
