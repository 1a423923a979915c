export default [
{
note:"javascript/resistor-color-trio",remark:"move-the-colours-out-of-the-function",track:"typescript",triggers:["function f() { const colors = ['black', 'white']; }"],ignores:["const colors = ['black', 'white'];"]},
{
note:"javascript/resistor-color-trio",remark:"bands-with-names",track:"typescript",triggers:["const f = ([tens, ones]) => tens;"],ignores:["const f = (bands) => bands[0];"]},
{
note:"javascript/resistor-color-trio",remark:"destructure-the-three-bands",track:"typescript",triggers:["const zeros = colors[2]"],ignores:["const [a, b, zeros] = colors"]},
{
note:"javascript/resistor-color-trio",remark:"stay-with-numbers",track:"typescript",triggers:["const base = Number(`${a}${b}`)"],ignores:["const base = a * 10 + b"]},
{
note:"javascript/resistor-color-trio",remark:"keep-the-prefixes-in-a-table",track:"typescript",triggers:["if (n >= 1e6) return 'megaohms'; if (n >= 1e3) return 'kiloohms'"],ignores:["const PREFIXES = ['', 'kilo', 'mega']"]},
{
note:"javascript/resistor-color-trio",remark:"move-the-colours-out-of-the-function",triggers:["function f(bands) { const colors = ['black', 'white']; return colors; }"],ignores:["const COLORS = ['black', 'white'];"]},
{
note:"javascript/resistor-color-trio",remark:"bands-with-names",triggers:["const f = ([tens, ones, zeros]) => tens;"],ignores:["const f = (bands) => bands[0];"]},
{
note:"javascript/resistor-color-trio",remark:"destructure-the-three-bands",triggers:["const zeros = code(bands[2]);"],ignores:["const [tens, ones, zeros] = bands;"]},
{
note:"javascript/resistor-color-trio",remark:"stay-with-numbers",triggers:["const value = Number(`${tens}${ones}`);", "const value = parseInt(digits, 10);", "const value = digits + '0'.repeat(zeros);"],ignores:["const value = Number(tens) * 10 + ones;"]},
{
note:"javascript/resistor-color-trio",remark:"keep-the-prefixes-in-a-table",triggers:["function f(n) { if (n >= 1e6) return 'megaohms'; if (n >= 1e3) return 'kiloohms'; }"],ignores:["const PREFIXES = ['', 'kilo', 'mega'];"]},
{
note:"javascript/resistor-color-trio",remark:"exactly-a-thousand-is-kilo",triggers:["const kilo = ohms > 1000;"],ignores:["const kilo = ohms >= 1000;"]}];
