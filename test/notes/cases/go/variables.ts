export default [
{
note:"go/variables",remark:"return-the-expression-itself",ignores:["func f() {\ntotal := a + b\ntotal++\nreturn total\n}"],fixes:[["func f() {\ntotal := a + b\nreturn total\n}", "func f() {\nreturn a + b\n}"]]},
{
note:"go/variables",remark:"update-with-a-compound-assignment",triggers:["func f() {\n*p = *p + n\n}"],ignores:["func f() {\nsum = digit + other\n}"],fixes:[["func f() {\nsum = sum + digit\n}", "func f() {\nsum += digit\n}"], ["func f() {\n*p = *p + n\n}", "func f() {\n*p += n\n}"], ["func f() {\nvalue = value - item\n}", "func f() {\nvalue -= item\n}"], ["func f() {\nvalue = value * item\n}", "func f() {\nvalue *= item\n}"], ["func f() {\nvalue = value / item\n}", "func f() {\nvalue /= item\n}"], ["func f() {\nvalue = value % item\n}", "func f() {\nvalue %= item\n}"]]},
{
note:"go/variables",remark:"count-with",ignores:["func f() {\ncount += 10\n}", "func f() {\nswitch c {\ncase 'a':\nn += 1\ncase 'd':\nn += 2\n}\n}"],fixes:[["func f() {\ncount += 1\n}", "func f() {\ncount++\n}"], ["func f() {\nvalue -= 1\n}", "func f() {\nvalue--\n}"]]},
{
note:"go/variables",remark:"declare-with",triggers:["func f() {\nvar sizes []int = []int{1, 2}\n}", "func f() {\nvar count int = 0\n}"],ignores:["func f() {\nvar shape Shape = Square{}\n}", "func f() {\nvar rate float64 = 1\n}"]},
{
note:"go/variables",remark:"declare-and-assign-in-one-step",triggers:["func f() {\nvar total int\ntotal = a + b\n}"],ignores:["func f() {\nvar walk func()\nwalk = func() { walk() }\n}"]},
{
note:"go/variables",remark:"make-a-fixed-value-a-constant",triggers:["var limit = 40\nfunc f() int { return limit }", "var gigasecond = 1e9 * time.Second"],ignores:["var next = 1\nfunc f() { next++ }"]},
{
note:"go/variables",remark:"give-the-number-a-name",triggers:["func f() {\nreturn seconds / 31557600\n}"],ignores:["func f() {\nconst year = 31557600 * 2\nreturn seconds / year\n}"]},
{
note:"go/variables",remark:"name-a-number-that-keeps-coming-back",triggers:["func f() {\na := n * 60\nb := m / 60\nc := m % 60\n}"],ignores:["func f() {\na := n * 60\n}"]},
{
note:"go/variables",remark:"do-not-hide-a-built-in-name",triggers:["func f() {\nlen := 3\n}"],ignores:["func f() {\nn := len(items)\n}"]},
{
note:"go/variables",remark:"swap-in-one-assignment",ignores:["func f() {\ns[i], s[j] = s[j], s[i]\n}"],fixes:[["func f() {\nkept := s[i]\ns[i] = s[j]\ns[j] = kept\n}", "func f() {\ns[i], s[j] = s[j], s[i]\n}"]]},
{
note:"go/variables",remark:"name-the-fields-in-a-struct-literal",triggers:["type box struct{ w, h, d int }\nvar b = box{1, 2, 3}"],ignores:["type row []int\nvar r = row{1, 2, 3}"]},
{
note:"go/variables",remark:"prefer-an-explicit-return",triggers:["func f() (n int) {\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nn = 1\nreturn\n}"],ignores:["func f() (n int) {\nn = 1\nreturn\n}"]},
{
note:"go/variables",remark:"give-the-constants-their-type",triggers:["type Kind int\n\nconst (\nNaT = iota\nEqu\n)"],ignores:["type Kind int\n\nconst (\nNaT Kind = iota\nEqu\n)"]},
{
note:"go/variables",remark:"leave-out-the-version-for-the-old-tests",triggers:["const testVersion = 3"],ignores:["const version = 3"]}];
