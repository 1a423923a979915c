const cut = (value) => `{ return text.slice(0, ${value}).padEnd(9) + end; }`;
const sum = (name) => `const ${name} = rows[i] + rows[i + 1];\n`;

export default [
  {
    note: 'general/habits',
    remark: 'These branches are nearly the same',
    triggers: [`if (a) ${cut(1)} else ${cut(2)}`],
    ignores: [`if (a) ${cut(1)} else ${cut('size')}`],
  },
  {
    note: 'general/habits',
    remark: 'These functions are nearly the same',
    triggers: [`function a() ${cut(1)}\nfunction b() ${cut(2)}`],
    ignores: ['function a() { return 1; }\nfunction b() { return 2; }'],
  },
  {
    note: 'general/habits',
    remark: 'Give this expression a name',
    triggers: [sum('a') + sum('b') + sum('c')],
    ignores: [sum('a') + sum('b')],
  },
  {
    note: 'general/habits',
    remark: 'Line up the indentation',
    triggers: ['function f() {\n  g();\n   h();\n}'],
    ignores: ['function f() {\n\tg();\n\tif (a)\n\t\th();\n}'],
  },
];
