export default [
  {
    note: 'ruby/matrix',
    remark: 'get-the-columns-from-transpose',
    triggers: ['def columns\n  rows.each { |row| collect(row) }\nend'],
    ignores: ['def columns\n  rows.transpose\nend'],
  },
  {
    note: 'ruby/matrix',
    remark: 'parse-with-map',
    triggers: ["text.split(';').each { |line| rows << parse(line) }"],
    ignores: ['rows = text.lines.map { |line| parse(line) }'],
  },
  {
    note: 'ruby/matrix',
    remark: 'split-the-text-with-lines',
    triggers: ['rows = text.split("\\n")'],
    ignores: ['rows = text.lines'],
  },
  {
    note: 'ruby/matrix',
    remark: 'transpose',
    triggers: ['columns = rows.transpose'],
    ignores: ['columns = rows.first'],
  },
  {
    note: 'ruby/matrix',
    remark: 'parse-the-text-once',
    triggers: ['def grid\n  text.lines.map(&:split)\nend'],
    ignores: ['def grid\n  @grid ||= text.lines.map(&:split)\nend'],
  },
];
