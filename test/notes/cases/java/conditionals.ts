export default [
{
note:"java/conditionals",remark:"return-the-condition-itself",triggers:["boolean f() { if (a == b) return(true); return(false); }", "boolean f() { if (n > 2) return (true); return (false); }"],ignores:["boolean any(int[] ns) { for (int n : ns) { if (n > 9) { return true; } } return false; }"],fixes:[["boolean big(int n) { if (n > 9) { return true; } else { return false; } }", "boolean big(int n) { return n > 9; }"], ["boolean small(int n) { if (n > 9) return false; return true; }", "boolean small(int n) { return !(n > 9); }"], ["boolean big = n > 9 ? true : false;", "boolean big = n > 9;"], ["boolean f() { if (a == b) return(true); return(false); }", "boolean f() { return a == b; }"], ["boolean f() { if (a > b) { return true; }\nreturn false; }", "boolean f() { return a > b; }"], ["boolean f() { if (done) { return false; } else { return true; } }", "boolean f() { return !done; }"], ["boolean f() { if (done) { return (true); } else { return (false); } }", "boolean f() { return done; }"], ["boolean open = done ? false : true;", "boolean open = !done;"]]},
{
note:"java/conditionals",remark:"assign-the-condition-itself",triggers:["void f() { boolean big = false;\nif (n > 9) { big = true; } }"],ignores:["void f() { big = n > 9; }"],fixes:[["void f() { if (n > 9) { big = true; } else { big = false; } }", "void f() { big = n > 9; }"]]},
{
note:"java/conditionals",remark:"test-a-boolean-directly",ignores:["boolean go = !awake;"],fixes:[["boolean go = awake == false;", "boolean go = !awake;"], ["boolean b = done == true;", "boolean b = done;"], ["boolean b = done != true;", "boolean b = !done;"], ["boolean b = done != false;", "boolean b = done;"]]},
{
note:"java/conditionals",remark:"use-and-for-conditions",triggers:["boolean ok = a > 0 & b > 0;"],ignores:["int low = (bits >> 1) & 3;"]},
{
note:"java/conditionals",remark:"drop-the-else-after-return",triggers:["int sign(int n) { if (n < 0) { return -1; } else { return 1; } }"],ignores:["int sign(int n) { if (n < 0) { return -1; } return 1; }"]},
{
note:"java/conditionals",remark:"put-the-error-first",triggers:["void f() { if (n > 0) { work(); } else { throw new IllegalArgumentException(); } }"],ignores:["void f() { if (n <= 0) { throw new IllegalArgumentException(); } work(); }"]},
{
note:"java/conditionals",remark:"let-the-earlier-branch-rule-it-out",triggers:["void f() { if (n <= 1) { a(); } else if (n > 1 && n <= 5) { b(); } }"],ignores:["void f() { if (n <= 1) { a(); } else if (n <= 5) { b(); } }"]},
{
note:"java/conditionals",remark:"join-nested-conditions-with",triggers:["void f() { if (a) { if (b) { go(); } } }"],ignores:["void f() { if (a) { if (b) { go(); } rest(); } }"]},
{
note:"java/conditionals",remark:"flatten-the-nested-conditions",triggers:["void f() { if (a) { if (b) { if (c) { go(); } } } }"],ignores:["void f() { if (a) { go(); } else if (b) { if (c) { stop(); } } }"]},
{
note:"java/conditionals",remark:"limit-a-value-with-math-min-or-math-max",ignores:["int n = size < 3 ? 1 : 3;"],fixes:[["int n = size < 3 ? size : 3;", "int n = Math.min(size, 3);"], ["void f() { if (days > most) { days = most; } }", "void f() { days = Math.min(days, most); }"], ["int m = a <= b ? a : b;", "int m = Math.min(a, b);"], ["int m = a > b ? b : a;", "int m = Math.min(a, b);"], ["int m = a >= b ? b : a;", "int m = Math.min(a, b);"], ["int m = a > b ? a : b;", "int m = Math.max(a, b);"], ["void f() { if (a < b) { a = b; } }", "void f() { a = Math.max(a, b); }"]]},
{
note:"java/conditionals",remark:"merge-branches-that-do-the-same",triggers:["void f() { if (up) { out.append(shift(c, key, 65) + end); } else { out.append(shift(c, key, 97) + end); } }"],ignores:["boolean f() { if (big) { if (n % 50 == 0) { return true; } return false; } else { if (n % 5 == 0) { return true; } return false; } }", "void f() { if (up) { one(); } else { two(); } }"]},
{
note:"java/conditionals",remark:"put-braces-round-the-body",triggers:["void f() {\n    if (done)\n        stop();\n}"],ignores:["void f() {\n    if (done) {\n        stop();\n    }\n}"]},
{
note:"java/conditionals",remark:"join-the-ternarys-parts-with-or",triggers:["boolean b = empty ? false : check(x);"],ignores:["boolean b = empty ? false : true;", "int n = empty ? 0 : 1;"]},
{
note:"java/conditionals",remark:"untangle-the-nested-ternaries",triggers:["int n = a ? 1 : b ? 2 : 3;"],ignores:["int n = a ? 1 : 2;"]},
{
note:"java/conditionals",remark:"choose-between-two-values-with-a-ternary",triggers:["int f() { if (weak) { return 10; } else { return 6; } }"],ignores:["int f() { if (weak) { hit(); return 10; } else { return 6; } }"]}];
