export default [
  {
    note: 'ruby/roman-numerals',
    remark: 'put-the-numerals-in-a-table',
    triggers: ['def to_roman\n  if a\n  elsif b\n  elsif c\n  elsif d\n  elsif e\n  elsif f\n  end\nend'],
    ignores: ['def to_roman\n  NUMERALS.map { |value, sign| sign }.join\nend'],
  },
];
