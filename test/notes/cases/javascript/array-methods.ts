export default [
{
note:"javascript/array-methods",remark:"ask-with-includes",triggers:["if (text.indexOf('a') === -1) { fail(); }", "if (seen.indexOf(tag) < 0) add(tag);"],ignores:["const found = letters.includes(c);", "const index = letters.indexOf(c); if (index === -1) { fail(); }"],fixes:[["const found = letters.indexOf(c) !== -1;", "const found = letters.includes(c);"], ["if (text.indexOf('a') === -1) { fail(); }", "if (!text.includes('a')) { fail(); }"], ["if (seen.indexOf(tag) < 0) add(tag);", "if (!seen.includes(tag)) add(tag);"], ["const has = xs.indexOf(x) != -1;", "const has = xs.includes(x);"], ["const has = xs.indexOf(x) > -1;", "const has = xs.includes(x);"], ["const has = xs.indexOf(x) >= 0;", "const has = xs.includes(x);"], ["const lacks = xs.indexOf(x) == -1;", "const lacks = !xs.includes(x);"]]},
{
note:"javascript/array-methods",remark:"ask-with-some",triggers:["const none = numbers.filter(isNegative).length === 0;"],ignores:["const several = numbers.filter(isNegative).length > 1;"],fixes:[["const any = numbers.filter((n) => n < 0).length > 0;", "const any = numbers.some((n) => n < 0);"], ["const none = numbers.filter(isNegative).length === 0;", "const none = !numbers.some(isNegative);"], ["const any = xs.filter(isOdd).length !== 0;", "const any = xs.some(isOdd);"]]},
{
note:"javascript/array-methods",remark:"take-the-first-match-with-find",ignores:["const first = words.find((w) => w.length > 3);"],fixes:[["const first = words.filter((w) => w.length > 3)[0];", "const first = words.find((w) => w.length > 3);"]]},
{
note:"javascript/array-methods",remark:"let-map-build-the-array",triggers:["const lengths = [];\nwords.forEach((w) => lengths.push(w.length));", "const lengths = [];\nwords.forEach((w) => { lengths.push(w.length); });", "const sizes = []; for (const box of boxes) { sizes.push(box.size); }"],ignores:["const all = [];\nrows.forEach((row) => { row.forEach((n) => { all.push(n); }); });", "const all = [];\nwords.forEach((w) => { all.push(w); all.push(' '); });", "const all = []; for (const p of parts) { all.push(...p); }", "const sizes = []; for (const box of boxes) { log(box); sizes.push(box.size); }"]},
{
note:"javascript/array-methods",remark:"sort-numbers-with-a-comparator",ignores:["const sorted = names.sort();", "sides.sort((a, b) => a - b);"],fixes:[["const [a, b, c] = sides.sort();", "const [a, b, c] = sides.sort((a, b) => a - b);"]]},
{
note:"javascript/array-methods",remark:"let-filter-pick-the-items",triggers:["for (const n of numbers) { if (n > 2) big.push(n); }", "for (let i = 0; i < ns.length; i++) { if (ns[i] > 2) { big.push(ns[i]); } }", "const odd = [];\nxs.forEach((x) => { if (isOdd(x)) { odd.push(x); } });"],ignores:["for (const n of numbers) { if (n > 2) big.push(n); else small.push(n); }"]},
{
note:"javascript/array-methods",remark:"add-up-with-reduce",triggers:["let sum = 0; for (const p of prices) { sum += p; }", "let sum = 0; prices.forEach(p => { sum = sum + p });"],ignores:["let sum = 0; for (const p of prices) { sum += p; } const again = prices.reduce((a, b) => a + b, 0);", "let text = ''; for (const p of parts) { text += p; }", "let sum = 0; for (let i = 1; i <= n; i++) sum += i;"]},
{
note:"javascript/array-methods",remark:"count-with-filter",triggers:["let n = 0; for (const c of cards) { if (c > 5) n++; }"],ignores:["let n = 0; for (const c of cards) { if (c > 5) { n++; keep(c); } }"]},
{
note:"javascript/array-methods",remark:"let-some-or-every-do-the-search",triggers:["function f(ns) { for (const n of ns) { if (n < 0) return false; } return true; }"],ignores:["function f(ns) { for (const n of ns) { if (n < 0) return n; } return false; }"]},
{
note:"javascript/array-methods",remark:"use-map-only-for-its-result",triggers:["letters.map((l) => { seen[l] = true; });"],ignores:["const upper = letters.map((l) => l.toUpperCase());"]},
{
note:"javascript/array-methods",remark:"return-a-number-from-the-comparator",triggers:["rolls.sort((a, b) => a > b);", "rolls.sort((a, b) => a < b ? a : b);", "xs.sort((a, b) => a < b);"],ignores:["rolls.sort((a, b) => a < b ? -1 : 1);"]},
{
note:"javascript/array-methods",remark:"use-indexof-to-find-a-value",ignores:["const at = deck.findIndex(c => c > card);"],fixes:[["const at = deck.findIndex(c => c === card);", "const at = deck.indexOf(card);"]]},
{
note:"javascript/array-methods",remark:"reach-the-last-item-with-at",ignores:["cards[cards.length - 1] = ace;"],fixes:[["const top = cards[cards.length - 1];", "const top = cards.at(-1);"], ["const last = text.charAt(text.length - 1);", "const last = text.at(-1);"]]},
{
note:"javascript/array-methods",remark:"fill-with-separate-arrays",triggers:["const rows = Array(3).fill([]);", "const cells = Array(3).fill({});"],ignores:["const rows = Array(3).fill(0);"]},
{
note:"javascript/array-methods",remark:"write-an-empty-array-as",ignores:["const rows = new Array(3);"],fixes:[["const rows = new Array();", "const rows = [];"]]},
{
note:"javascript/array-methods",remark:"let-map-build-the-array",triggers:["const out = []; xs.forEach((x, i) => { out[i] = x * 2; });"],ignores:["xs.forEach((x, i) => { out[i] = x * 2; });"]},
{
note:"javascript/array-methods",remark:"give-reduce-a-starting-value",triggers:["xs.reduce((a, b) => a + b);", "const sum = xs.reduce((a, b) => { return a + b; });"],ignores:["xs.reduce((a, b) => a + b, 0);"]},
{
note:"javascript/array-methods",remark:"say-map-filter-or-flatmap-instead-of-reduce",triggers:["xs.reduce((acc, x) => { if (x) acc.push(x); return acc; }, []);"],ignores:["xs.reduce((acc, x) => { if (acc.at(-1) !== x) acc.push(x); return acc; }, []);"]}];
