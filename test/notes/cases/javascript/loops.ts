export default [
  {
    note: 'javascript/loops',
    remark: 'use-for-of-when-you-only-need-the-values',
    triggers: ['for (let i = 0; i < words.length; i++) { say(words[i]); }'],
    ignores: [
      'for (let i = 0; i < words.length; i++) { say(words[i], i); }',
      'for (let i = 0; i < ns.length; i++) { ns[i] = 0; }',
      'for (let i = 1; i < ns.length; i++) { say(ns[i]); }',
    ],
  },
  {
    note: 'javascript/loops',
    remark: 'keep-for-in-for-objects',
    triggers: ["const parts = text.split(' '); for (const i in parts) { say(parts[i]); }"],
    ignores: ['const ages = { a: 1 }; for (const name in ages) { say(name); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'get-keys-and-values-with-object-entries',
    triggers: [
      'for (const name of Object.keys(scores)) { const score = scores[name]; use(score); }',
      'const all = Object.keys(scores).map((name) => scores[name]);',
    ],
    ignores: ['for (const [name, score] of Object.entries(scores)) { use(score); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'avoid-copying-the-accumulator-in-reduce',
    triggers: [
      'const lengths = words.reduce((all, w) => [...all, w.length], []);',
      'const flat = rows.reduce((all, row) => [...all, ...row], []);',
      'const pairs = items.reduce((all, x) => all.concat([[x, 1]]), []);',
    ],
    ignores: ['const total = words.reduce((sum, w) => sum + w.length, 0);'],
  },
  {
    note: 'javascript/loops',
    remark: 'build-the-string-with-map-and-join',
    triggers: ["let out = ''; for (const c of text) { out += swap(c); }"],
    ignores: ['let out = 0; for (const c of text) { out += 1; }'],
  },
  {
    note: 'javascript/loops',
    remark: 'declare-the-loops-variable',
    triggers: ['for (i = 0; i < 3; i++) go();'],
    ignores: ['let i; for (i = 0; i < 3; i++) go();'],
  },
  {
    note: 'javascript/loops',
    remark: 'stop-before-the-length',
    triggers: ['for (let i = 0; i <= ns.length; i++) say(ns[i]);'],
    ignores: ['for (let i = 1; i <= ns.length; i++) say(ns[i - 1]);'],
  },
  {
    note: 'javascript/loops',
    remark: 'a-return-in-foreach-does-not-end-the-function',
    triggers: ['ns.forEach((n) => { if (n < 0) return false; });'],
    ignores: ['ns.every((n) => { if (n < 0) return false; return true; });'],
  },
  {
    note: 'javascript/loops',
    remark: 'drop-the-needless-continue',
    triggers: ['for (const n of ns) { if (n) { go(); } else { continue; } }'],
    ignores: ['for (const n of ns) { if (n) { go(); } else { continue; } more(); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'return-instead-of-setting-a-flag',
    triggers: ['function f(ns) { let ok = true; for (const n of ns) { if (n < 0) ok = false; } return ok; }'],
    ignores: [
      'function f(ns) { let ok = true; for (const n of ns) { if (n < 0) ok = false; else ok = true; } return ok; }',
    ],
  },
  {
    note: 'javascript/loops',
    remark: 'avoid-copying-the-object-in-reduce',
    triggers: ['const o = ks.reduce((all, k) => ({ ...all, [k]: 1 }), {});'],
    ignores: ['const o = ks.reduce((all, k) => ({ ...base, [k]: 1 }), {});'],
  },
  {
    note: 'javascript/loops',
    remark: 'say-map-and-join-instead-of-reduce',
    triggers: ["const s = ws.reduce((out, w) => out + w[0], '');"],
    ignores: ['const n = ws.reduce((out, w) => out + w[0], 0);'],
  },
  {
    note: 'javascript/loops',
    remark: 'add-to-the-array-instead-of-copying-it',
    triggers: ['for (const x of xs) { all = [...all, x]; }'],
    ignores: ['for (const x of xs) { all.push(x); }', 'for (const c of letters) { text = text.concat(c); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'let-array-from-build-the-list',
    triggers: ['for (let i = 0; i <= last; i++) { slices.push(digits.slice(i, i + n)); }'],
    ignores: ['for (let i = 0; i <= last; i++) { if (ok(i)) slices.push(i); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'for-of-gives-values-not-positions',
    triggers: ['for (const i of rolls) { use(rolls[i]); }'],
    ignores: ['for (const i of rolls.keys()) { use(rolls[i]); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'loop-instead-of-copying-the-rest',
    triggers: [
      'function f(xs, acc) { const [head, ...tail] = xs; const next = [...acc, head]; return f(tail, next); }',
    ],
    ignores: ['function f(xs) { const [head, ...tail] = xs; return g(head, tail); }'],
  },
];
