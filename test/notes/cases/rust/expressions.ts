export default [
{
note:"rust/expressions",remark:"a-condition-is-already-a-bool",triggers:["fn f(n: u32) -> bool { if n > 1 { return true; } false }", "fn f() { if sum % 10 == 0 { true } else { false } }", "fn f() { if sum % 10 == 0 { return true; } else { return false; } }", "fn f() { match is_valid { true => true, false => false } }"],ignores:["fn f() { if let Some(1) = first { true } else { false } }", "fn f() { if found { count > 1 } else { false } }", "fn f() { if let Some(_) = n { true } else { false } }"],fixes:[["fn f() { if n > 1 { true } else { false } }", "fn f() { n > 1 }"], ["fn f() { if is_valid { false } else { true } }", "fn f() { !is_valid }"], ["fn f() { if sum % 10 == 0 { return true; } else { return false; } }", "fn f() { return sum % 10 == 0; }"], ["fn f() { if is_valid { return true } else { return false } }", "fn f() { return is_valid }"], ["fn f() { if is_valid { return false; } else { return true; } }", "fn f() { return !is_valid; }"]]},
{
note:"rust/expressions",remark:"the-last-expression-is-the-result",triggers:["fn f() -> u32 { return 1 }"],ignores:["fn f(a: bool) -> u32 { if a { return 1; } 2 }"],fixes:[["fn f() -> u32 { return 1; }", "fn f() -> u32 { 1 }"]]},
{
note:"rust/expressions",remark:"let-if-produce-the-value",triggers:["fn f() { let mut n = 0; if a { n = 1; } else { n = 2; } }"],ignores:["fn f() { let n = if a { 1 } else { 2 }; }"]},
{
note:"rust/expressions",remark:"put-the-name-in-the-braces",triggers:["fn f() { format!(\"{} {}\", count, noun) }"],ignores:["fn f() { format!(\"{} {}\", self.count, noun) }"]},
{
note:"rust/expressions",remark:"leave-out-the-comparison-with-true-or-false",ignores:["fn f() { if !done { run(); } }"],fixes:[["fn f() { if done == false { run(); } }", "fn f() { if !done { run(); } }"], ["fn f() { second == true }", "fn f() { second }"]]},
{
note:"rust/expressions",remark:"update-with-a-compound-assignment",ignores:["fn f() { n = 10 / n; }"],fixes:[["fn f() { n = n / 10; }", "fn f() { n /= 10; }"], ["fn f() { value = value + item }", "fn f() { value += item }"], ["fn f() { value = value - item }", "fn f() { value -= item }"], ["fn f() { value = value * item }", "fn f() { value *= item }"], ["fn f() { value = value % item }", "fn f() { value %= item }"]]},
{
note:"rust/expressions",remark:"return-the-expression-itself",triggers:["fn f() { let total = a + b; total }"],ignores:["fn f() { let mut total = a; total += b; total }"]},
{
note:"rust/expressions",remark:"drop-the-else-after-a-return",triggers:["fn f() { if a { return 0; } else {\nstep();\nstep();\n1\n} }"],ignores:["fn f() { if a { 0 } else {\nstep();\nstep();\n1\n} }"]},
{
note:"rust/expressions",remark:"join-the-nested-conditions",ignores:["fn f() { if a { if b { run(); } stop(); } }"],fixes:[["fn f() { if a { if b { run(); } } }", "fn f() { if a && b {\n    run();\n} }"]]},
{
note:"rust/expressions",remark:"flatten-the-nesting",triggers:["fn f() { for x in xs { if a { if b { if c { run(); } } } } }"],ignores:["fn f() { for x in xs { if a { one(); } else if b { two(); } else if c { run(); } } }"]},
{
note:"rust/expressions",remark:"use-match-for-a-chain-of-comparisons",triggers:["fn f() { if n == 0 { a() } else if n == 1 { b() } else if n == 2 { c() } }"],ignores:["fn f() { if n == 0 { a() } else if m == 1 { b() } }"]},
{
note:"rust/expressions",remark:"an-if-suits-a-bool-better-than-match",triggers:["fn f() { match n > 1 { true => a(), false => b() } }"],ignores:["fn f() { match (a, b) { (true, _) => a(), _ => b() } }"]},
{
note:"rust/expressions",remark:"ask-matches-for-a-yes-or-no",triggers:["fn f() { match c { 'a' | 'e' => true, _ => false } }"],ignores:["fn f() { match c { 'a' => 1, _ => 0 } }"]},
{
note:"rust/expressions",remark:"use-if-let-for-a-single-case",triggers:["fn f() { match x { Some(n) => { run(n); } None => {} } }"],ignores:["fn f() { match x { Some(n) => run(n), None => stop() } }"]},
{
note:"rust/expressions",remark:"put-the-condition-in-a-while",triggers:["fn f() { loop { if n == 1 { break; } n -= 1; } }"],ignores:["fn f() { while n != 1 { n -= 1; } }"]},
{
note:"rust/expressions",remark:"check-a-range-with-contains",triggers:["fn f() { if s < FIRST || s > LAST { fail(); } }"],ignores:["fn f() { n >= 1 && m <= 64 }"],fixes:[["fn f() { n >= 1 && n <= 64 }", "fn f() { (1..=64).contains(&n) }"]]},
{
note:"rust/expressions",remark:"conditions-need-no-parentheses",triggers:["fn f() { if (n > 1) { run(); } }"],ignores:["fn f() { if (a || b) && c { run(); } }"]},
{
note:"rust/expressions",remark:"compare-with-operators",triggers:["fn f() { n.eq(&0) }"],ignores:["fn f() { a.chars().eq(b.chars()) }"]},
{
note:"rust/expressions",remark:"turn-a-condition-into-an-option-with-then",triggers:["fn f() { if n > 0 { Some(n - 1) } else { None } }"],ignores:["fn f() { if let Some(n) = found { Some(n - 1) } else { None } }"]},
{
note:"rust/expressions",remark:"return-early-instead-of-nesting-the-work",triggers:["fn f(n: u64) -> Option<u64> {\n    if n == 0 {\n        None\n    } else {\n        let mut steps = 0;\n        while n > 1 {\n            n = next(n);\n            steps += 1;\n        }\n\n        Some(steps)\n    }\n}"],ignores:["fn f(n: u64) -> Option<u64> { if n == 0 { None } else { Some(n) } }"]},
{
note:"rust/expressions",remark:"compare-once-with-cmp",triggers:["fn f() { if a < b { less() } else if a > b { more() } else { same() } }"],ignores:["fn f() { if a < b { less() } else { more() } }"]},
{
note:"rust/expressions",remark:"use-and-for-conditions",triggers:["fn f(n: u64) -> bool { divides(4) & !divides(100) }", "fn f() { let ok = (a > 0) & (b > 0); }"],ignores:["fn f(n: u64) -> bool { n & 1 == 0 }"]}];
