export default [
  {
    note: 'javascript/objects',
    remark: 'use-the-property-shorthand',
    triggers: ['const visitor = { name: name, age };'],
    ignores: ["const visitor = { name: 'name', age: years };"],
  },
  {
    note: 'javascript/objects',
    remark: 'use-a-dot-for-a-fixed-name',
    triggers: ["const size = order['size'];"],
    ignores: ['const size = order[key];'],
  },
  {
    note: 'javascript/objects',
    remark: 'copy-without-json',
    triggers: ['const copy = JSON.parse(JSON.stringify(recipe));'],
    ignores: ['const text = JSON.stringify(recipe);'],
  },
  {
    note: 'javascript/objects',
    remark: 'let-a-set-keep-out-the-duplicates',
    triggers: [
      'if (!seen.includes(n)) { seen.push(n); }',
      'if (!seen.includes(x)) seen.push(x);',
      'const unique = xs.filter((x, i) => xs.indexOf(x) === i);',
    ],
    ignores: ['if (!banned.includes(n)) { seen.push(n); }'],
  },
  {
    note: 'javascript/objects',
    remark: 'count-with-a-fallback',
    triggers: [
      'if (counts[w]) { counts[w]++; } else { counts[w] = 1; }',
      'if (!counts[word]) { counts[word] = 1; } else { counts[word]++; }',
      'if (counts.has(word)) { counts.set(word, counts.get(word) + 1); } else { counts.set(word, 1); }',
    ],
    ignores: ['if (counts[w]) { counts[w]++; } else { others[w] = 1; }'],
  },
  {
    note: 'javascript/objects',
    remark: 'unpack-with-destructuring',
    triggers: ['const a = pair[0]; const b = pair[1];'],
    ignores: ['const a = left[0]; const b = right[1];'],
  },
  {
    note: 'javascript/objects',
    remark: 'key-the-table-by-what-you-look-up',
    triggers: [
      'for (const k in T) { if (T[k].includes(x)) return k; }',
      'Object.keys(T).find((k) => T[k].includes(x));',
      'const hit = GROUPS.find((group) => group.letters.includes(letter));',
    ],
    ignores: ['for (const k in T) { use(T[k]); }'],
  },
  {
    note: 'javascript/objects',
    remark: 'ask-for-a-key-with-object-hasown',
    triggers: ['Object.keys(pairs).includes(c);'],
    ignores: ['Object.values(pairs).includes(c);'],
  },
  {
    note: 'javascript/objects',
    remark: 'leave-the-built-in-prototypes-alone',
    triggers: ['Number.prototype.round = function (n) { return n; };'],
    ignores: ['function round(value, n) { return value; }'],
  },
];
