export default [
  {
    note: 'javascript/two-fer',
    remark: 'Use a default parameter',
    triggers: [
      "export const twoFer = (name) => { if (name === undefined) name = 'you'; };",
      "const who = name || 'you';",
      "const who = name ? name : 'you';",
    ],
    ignores: ["export const twoFer = (name = 'you') => greet(name);"],
  },
  {
    note: 'javascript/two-fer',
    remark: 'Use a template literal',
    triggers: [
      "const text = 'One for ' + name + ', one for me.';",
      'const text = "One for " + name + ", one for me.";',
    ],
    ignores: ['const text = `One for ${name}, one for me.`;'],
  },
  {
    note: 'javascript/leap',
    remark: 'Spell out the comparison with zero',
    triggers: ['const leap = !(year % 4) && year % 100 !== 0;'],
    ignores: ['const leap = year % 4 === 0 && !(year % 100 === 0);'],
  },
  {
    note: 'javascript/leap',
    remark: 'Try it without Date',
    triggers: ['const leap = new Date(year, 1, 29).getDate() === 29;'],
    ignores: ['const leap = year % 4 === 0;'],
  },
  {
    note: 'javascript/bob',
    remark: 'Use endsWith for the question',
    triggers: ["const question = text[text.length - 1] === '?';", 'const question = text.trim().slice(-1) === "?";'],
    ignores: ["const question = text.endsWith('?');"],
  },
  {
    note: 'javascript/bob',
    remark: 'Ask yes-or-no questions with test',
    triggers: ['if (message.match(/[A-Z]/)) { shout(); }'],
    ignores: ['if (/[A-Z]/.test(message)) { shout(); }', 'const letters = message.match(/[A-Z]/g);'],
  },
  {
    note: 'javascript/raindrops',
    remark: 'Let the sounds add up',
    triggers: [
      "if (n % 3 === 0 && n % 5 === 0) { sound = 'PlingPlang'; }",
      "if (n % 15 === 0) { sound = 'PlingPlang'; }",
    ],
    ignores: ["if (n % 3 === 0) { sound += 'Pling'; }"],
  },
  {
    note: 'javascript/raindrops',
    remark: 'Convert the number explicitly',
    triggers: ["const text = '' + number;", 'const text = number + "";'],
    ignores: ['const text = String(number);', "const text = sounds + 'Pling';"],
  },
  {
    note: 'javascript/isogram',
    remark: 'Let a Set spot the duplicates',
    triggers: [
      'const unique = letters.every((c, i) => letters.indexOf(c) === i);',
      'if (word.indexOf(c) !== word.lastIndexOf(c)) repeated = true;',
    ],
    ignores: ['const unique = new Set(letters).size === letters.length;'],
  },
  {
    note: 'javascript/pangram',
    remark: 'Lower the case before the loop',
    triggers: [
      'const ok = letters.every((l) => sentence.toLowerCase().includes(l));',
      'const ok = letters.every(l => sentence.toLowerCase().includes(l));',
    ],
    ignores: ['const ok = letters.every((l) => lowered.includes(l));'],
  },
  {
    note: 'javascript/luhn',
    remark: 'isNaN is a loose test for digits',
    triggers: ['if (isNaN(digits)) { ok = false; }'],
    ignores: ['if (!/^\\d+$/.test(digits)) { ok = false; }', 'if (Number.isNaN(sum)) { ok = false; }'],
  },
  {
    note: 'javascript/anagram',
    remark: 'Pick the matches with filter',
    triggers: [
      'for (const c of candidates) { if (matches(c)) { found.push(c); } }',
      'candidates.forEach((c) => { if (matches(c)) { found.push(c); } });',
    ],
    ignores: ['const found = candidates.filter(matches);'],
  },
  {
    note: 'javascript/anagram',
    remark: 'Compare joined strings',
    triggers: ['const same = JSON.stringify(a.sort()) === JSON.stringify(b.sort());'],
    ignores: ["const same = a.sort().join('') === b.sort().join('');"],
  },
  {
    note: 'javascript/grains',
    remark: 'Convert before you calculate',
    triggers: ['const grains = BigInt(Math.pow(2, n - 1));', 'const grains = BigInt(2 ** (n - 1));'],
    ignores: ['const grains = 2n ** BigInt(n - 1);'],
  },
  {
    note: 'javascript/grains',
    remark: 'Write BigInt literals with n',
    triggers: ['const grains = BigInt(2) ** BigInt(n - 1);', 'let total = BigInt(0);'],
    ignores: ['const grains = 2n ** BigInt(n - 1);'],
  },
  {
    note: 'javascript/clock',
    remark: 'Return a new clock',
    triggers: ['class Clock { plus(m) { this.minutes += m; return this; } }'],
    ignores: [
      'class Clock { plus(m) { return new Clock(0, this.minutes + m); } }',
      'class Clock { hours() { return this.h; } }',
    ],
  },
  {
    note: 'javascript/clock',
    remark: 'Pad with padStart',
    triggers: ["const text = hours < 10 ? '0' + hours : hours;", "if (minutes < 10) { text += '0'; }"],
    ignores: ["const text = String(hours).padStart(2, '0');"],
  },
  {
    note: 'javascript/clock',
    remark: 'Wrap negative times without a loop',
    triggers: ['while (minutes < 0) { minutes += 1440; }'],
    ignores: ['minutes = ((minutes % day) + day) % day;'],
  },
  {
    note: 'javascript/difference-of-squares',
    remark: 'Use the exponent operator',
    triggers: ['const squared = Math.pow(sum, 2);'],
    ignores: ['const squared = sum ** 2;'],
  },
  {
    note: 'javascript/reverse-string',
    remark: 'Spread the string instead of splitting it',
    triggers: [
      "const reversed = text.split('').reverse().join('');",
      'const reversed = text.split("").reverse().join("");',
    ],
    ignores: ["const reversed = [...text].reverse().join('');"],
  },
  {
    note: 'javascript/resistor-color',
    remark: 'The position is the code',
    triggers: ["switch (color) { case 'black': code = 0; break; default: code = 1; }"],
    ignores: ['const code = COLORS.indexOf(color);'],
  },
  {
    note: 'javascript/resistor-color',
    remark: 'Use indexOf to find a value',
    triggers: [
      'const code = COLORS.findIndex((c) => c === color);',
      'const code = COLORS.findIndex(c => c === color);',
    ],
    ignores: ['const code = COLORS.findIndex((c) => c.name === color);'],
  },
  {
    note: 'javascript/resistor-color-duo',
    remark: 'Destructure the two bands',
    triggers: ['const ones = COLORS.indexOf(colors[1]);', 'const ones = CODES[colors[1]];'],
    ignores: ['const value = ([tens, ones]) => COLORS.indexOf(ones);'],
  },
  {
    note: 'javascript/resistor-color-duo',
    remark: 'Stay with numbers',
    triggers: [
      'const value = Number(`${first}${second}`);',
      'const value = parseInt(`${first}${second}`);',
      "const value = parseInt(codes.join(''), 10);",
    ],
    ignores: ['const value = Number(first) * 10 + Number(second);'],
  },
  {
    note: 'javascript/gigasecond',
    remark: 'Avoid the local-time setters',
    triggers: ['later.setSeconds(later.getSeconds() + 1e9);'],
    ignores: ['later.setUTCSeconds(later.getUTCSeconds() + 1e9);'],
  },
  {
    note: 'javascript/gigasecond',
    remark: 'Make the big number easy to check',
    triggers: ['const later = new Date(moment.getTime() + 1000000000000);', 'const seconds = 1000000000;'],
    ignores: ['const GIGASECOND_IN_MS = 1e12;'],
  },
  {
    note: 'javascript/rna-transcription',
    remark: 'Look the complement up',
    triggers: ["switch (base) { case 'G': rna += 'C'; break; case 'C': rna += 'G'; }"],
    ignores: ['const rna = COMPLEMENTS[base];'],
  },
  {
    note: 'javascript/collatz-conjecture',
    remark: 'Keep the counter out of the signature',
    triggers: [
      'export const steps = (n, count = 0) => (n === 1 ? count : steps(next(n), count + 1));',
      'export function steps(n, count = 0) { return count; }',
    ],
    ignores: ['export const steps = (n) => (n === 1 ? 0 : 1 + steps(next(n)));'],
  },
  {
    note: 'javascript/equality',
    remark: 'Compare with === and !==',
    triggers: ['const even = n % 2 == 0;', 'if (a.length != b.length) { fail(); }'],
    ignores: ['const even = n % 2 === 0;', "if (name == null) { name = 'you'; }"],
  },
  {
    note: 'javascript/equality',
    remark: 'Test for NaN with Number.isNaN',
    triggers: ['if (Number(text) === NaN) { fail(); }', 'const ok = value !== NaN;'],
    ignores: ['if (Number.isNaN(value)) { fail(); }'],
  },
  {
    note: 'javascript/equality',
    remark: 'Arrays are compared by identity',
    triggers: ['if (items === []) { done(); }'],
    ignores: ['if (items.length === 0) { done(); }', 'if (items === [first]) { done(); }'],
  },
  {
    note: 'javascript/variables',
    remark: 'Replace var with const or let',
    triggers: ['var total = 0;', 'for (var i = 0; i < 3; i++) { use(i); }'],
    ignores: ['let total = 0;', 'const limit = 3;'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'Use the condition as the result',
    triggers: [
      'const big = (n) => { if (n > 1) { return true; } return false; };',
      'const big = (n) => { if (n > 1) return true; return false; };',
      'const big = n > 1 ? true : false;',
      'function f(n) { if (n > 1) { return true; } else { return false; } }',
    ],
    ignores: [
      'const f = (n) => { if (n > 1) { return true; } else if (g(n)) { return h(n); } return false; };',
      'const big = n > 1;',
      'const ok = cached ? true : check(n);',
    ],
  },
  {
    note: 'javascript/array-methods',
    remark: 'Ask with includes',
    triggers: ['const found = letters.indexOf(c) !== -1;', "if (text.indexOf('a') === -1) { fail(); }"],
    ignores: ['const found = letters.includes(c);', 'const index = letters.indexOf(c); if (index === -1) { fail(); }'],
  },
  {
    note: 'javascript/array-methods',
    remark: 'Ask with some',
    triggers: [
      'const any = numbers.filter((n) => n < 0).length > 0;',
      'const none = numbers.filter(isNegative).length === 0;',
    ],
    ignores: ['const several = numbers.filter(isNegative).length > 1;'],
  },
  {
    note: 'javascript/array-methods',
    remark: 'Take the first match with find',
    triggers: ['const first = words.filter((w) => w.length > 3)[0];'],
    ignores: ['const first = words.find((w) => w.length > 3);'],
  },
  {
    note: 'javascript/array-methods',
    remark: 'Let map build the array',
    triggers: [
      'const lengths = [];\nwords.forEach((w) => lengths.push(w.length));',
      'const lengths = [];\nwords.forEach((w) => { lengths.push(w.length); });',
    ],
    ignores: [
      'const all = [];\nrows.forEach((row) => { row.forEach((n) => { all.push(n); }); });',
      "const all = [];\nwords.forEach((w) => { all.push(w); all.push(' '); });",
    ],
  },
  {
    note: 'javascript/loops',
    remark: 'Get keys and values with Object.entries',
    triggers: [
      'for (const name of Object.keys(scores)) { const score = scores[name]; use(score); }',
      'const all = Object.keys(scores).map((name) => scores[name]);',
    ],
    ignores: ['for (const [name, score] of Object.entries(scores)) { use(score); }'],
  },
  {
    note: 'javascript/loops',
    remark: 'Avoid copying the accumulator in reduce',
    triggers: [
      'const lengths = words.reduce((all, w) => [...all, w.length], []);',
      'const flat = rows.reduce((all, row) => [...all, ...row], []);',
    ],
    ignores: ['const total = words.reduce((sum, w) => sum + w.length, 0);'],
  },
  {
    note: 'javascript/errors',
    remark: 'Throw an Error object',
    triggers: ["throw 'strands must be of equal length';", 'throw "no such square";'],
    ignores: ["throw new Error('no such square');", 'throw error;'],
  },
  {
    note: 'javascript/errors',
    remark: 'Let the error pass through',
    triggers: ['try { run(); } catch (error) { throw error; }'],
    ignores: [
      'try { run(); } catch (error) { close(); throw error; }',
      "try { run(); } catch (error) { throw new Error('failed', { cause: error }); }",
    ],
  },
  {
    note: 'javascript/regular-expressions',
    remark: 'Replace every occurrence',
    triggers: ["const digits = input.replace(' ', '');", 'const digits = input.replace(" ", "");'],
    ignores: ["const digits = input.replaceAll(' ', '');", "const digits = input.replace(/ /g, '');"],
  },
  {
    note: 'javascript/functions',
    remark: 'Remove the debugging output',
    triggers: ['function f(n) { const sum = n + 1; console.log(sum); return sum; }'],
    ignores: ['function print(lines) { console.log(lines.join()); }'],
  },
];
