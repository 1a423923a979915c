export default [
  {
    note: 'java/log-levels',
    remark: 'split-only-at-the-first-colon',
    triggers: ['String message(String line) { return line.split(":")[1]; }'],
    ignores: ['String message(String line) { return line.split(":", 2)[1]; }'],
  },
  {
    note: 'java/log-levels',
    remark: 'build-reformat-from-the-other-two',
    triggers: ['String reformat(String line) { return line.substring(7); }'],
    ignores: ['String reformat(String line) { return message(line) + logLevel(line); }'],
  },
  {
    note: 'java/log-levels',
    remark: 'read-the-level-from-the-line',
    triggers: ['boolean warns = line.contains("WARNING");'],
    ignores: ["String level = line.substring(1, line.indexOf(']'));"],
  },
  {
    note: 'java/log-levels',
    remark: 'reformat-from-its-parts',
    triggers: ['String reformat(String line) { return message(line) + logLevel(line); }'],
    ignores: ['String reformat(String line) { return line; }'],
  },
];
