const cut = (value) => `{ return text.slice(0, ${value}).padEnd(9) + end; }`;
const sum = (name) => `const ${name} = rows[i] + rows[i + 1];\n`;

const shift = (base) => `out.push(String.fromCharCode(((code - ${base} + key) % 26) + ${base}));`;
const loop = (sign) =>
  `{ const out = []; for (const [i, c] of [...text].entries()) { const key = ${sign}keys[i % n]; ${shift(97)} } return out; }`;

export default [
  {
    note: 'general/habits',
    remark: 'write-what-the-branches-share-once',
    triggers: [`if (a) { ${shift('lower')} } else { ${shift('upper')} }`],
    ignores: [`if (a) { ${shift('lower')} } else { out.push(c); }`],
  },
  {
    note: 'general/habits',
    remark: 'write-what-the-functions-share-once',
    triggers: [`function encode() ${loop('')}\nfunction decode() ${loop('-')}`],
    ignores: [`function encode() ${loop('')}\nfunction decode() ${cut(1)}`],
  },
  {
    note: 'general/habits',
    remark: 'let-the-condition-choose-just-the-value',
    triggers: [`if (a) ${cut(1)} else ${cut(2)}`],
    ignores: [`if (a) ${cut(1)} else ${cut('size')}`],
  },
  {
    note: 'general/habits',
    remark: 'pass-the-differing-value-to-one-function',
    triggers: [`function a() ${cut(1)}\nfunction b() ${cut(2)}`],
    ignores: ['function a() { return 1; }\nfunction b() { return 2; }'],
  },
  {
    note: 'general/habits',
    remark: 'give-this-expression-a-name',
    triggers: [sum('a') + sum('b') + sum('c')],
    ignores: [sum('a') + sum('b')],
  },
  {
    note: 'general/habits',
    remark: 'line-up-the-indentation',
    triggers: ['function f() {\n  g();\n   h();\n}'],
    ignores: ['function f() {\n\tg();\n\tif (a)\n\t\th();\n}'],
  },
];
