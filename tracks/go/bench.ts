import type { BenchBuild, BenchContext, Benchmarker, Context, LeftOutCase, Plan } from '../../src/adapter/index.ts';
import { helpersIn, whyUnrepeatable } from '../shared/unrepeatable.ts';
import { constraintOf, TEST_FILE } from './activate.ts';
import { compileTests } from './compile.ts';
import { codeOnly, packageOf } from './source.ts';
import { readTestFile } from './test-file.ts';

const CUSTOM_FILE = 'xr_custom_test.go';
const BENCHMARK = /^func (Benchmark|Growth)(?![a-z])(\w*)\(\s*\w+ \*testing\.B\b/gm;
const HAZARDS = { sleeps: /\btime\.(Sleep|After)\(/, usesFiles: /\b(os|ioutil)\.(Create|Open|\w+File)\b|\.TempDir\(/ };

/** Go expressions that each give some cases. */
interface Cases {
  lists: string[];
  leftOut: LeftOutCase[];
}

/** The test files are one package, so they all go together. */
function caseFiles({ copy }: Context, source: 'exercise' | 'tests'): string[] {
  const files = copy.list().filter((path) => TEST_FILE.test(path));
  const hasCases = (path: string): boolean => source === 'tests' || benchmarksIn(copy.read(path) ?? '').length > 0;
  return files.some((path) => isBuilt(copy.read(path) ?? '') && hasCases(path)) ? files : [];
}

function isBuilt(source: string): boolean {
  return constraintOf(source).needs.length === 0;
}

function* build(context: BenchContext): Plan<BenchBuild> {
  const { copy, source } = context;
  const built = context.caseFiles.filter((path) => isBuilt(copy.read(path) ?? ''));
  const [first = ''] = source === 'custom' ? context.files.solution.filter((path) => path.endsWith('.go')) : built;
  const name = packageOf(copy.read(first) ?? '') ?? 'main';
  const files = built.filter((path) => packageOf(copy.read(path) ?? '') === name);

  let cases: Cases;
  if (source === 'custom') cases = importCustom(context, name);
  else if (source === 'tests') cases = deriveFromTests(context, files);
  else cases = { lists: files.flatMap((path) => benchmarksIn(copy.read(path) ?? '')), leftOut: [] };
  keepCalls(context);
  addHarness(context, name, cases.lists);

  const binary = yield* compileTests(context);
  if (binary.compileError !== undefined) return { compileError: binary.compileError };
  return { start: { command: binary.path, args: ['-test.run=^TestXrBench$'] }, leftOut: cases.leftOut };
}

function benchmarksIn(source: string, prefix = ''): string[] {
  return [...codeOnly(source).matchAll(BENCHMARK)].map(([, kind, name]) => {
    const call = `${prefix}${kind}${name}(b${kind === 'Growth' ? ', size' : ''})`;
    return `{{"${name || kind}", ${kind === 'Growth'}, func(b *xrtesting.B, size int) { ${call} }}}`;
  });
}

/** The cases are renamed, so that they cannot clash with the exercise's own benchmarks. */
function importCustom({ copy, customText }: BenchContext, packageName: string): Cases {
  const inPackage = customText.replace(/^package \w+/m, () => `package ${packageName}`);
  const names = [...customText.matchAll(BENCHMARK)].map(([, kind, name]) => `${kind}${name}`);
  const renamed = inPackage.replace(/(?<![\w.])\w+/g, (word) => (names.includes(word) ? `xr${word}` : word));
  copy.write(CUSTOM_FILE, renamed);
  return { lists: benchmarksIn(customText, 'xr'), leftOut: [] };
}

/** Tests become plain functions of the harness's stand-in for `testing.T`. */
function deriveFromTests({ copy }: BenchContext, files: string[]): Cases {
  const cases: Cases = { lists: [], leftOut: [] };
  for (const path of files) {
    const source = copy.read(path) ?? '';
    const { tests } = readTestFile(source, false);
    const helpers = helpersIn(source, tests);
    for (const { name, code = '', optional } of tests) {
      if (optional || !name.startsWith('Test')) continue;
      const reason = whyUnrepeatable(code, helpers, HAZARDS);
      if (reason) cases.leftOut.push({ name, reason });
      else cases.lists.push(`xrTestCases("${name}", xr${name}, ${code.includes('.Run(')})`);
    }
    if (!/\btesting\.T\b/.test(codeOnly(source))) continue;
    const renamed = source.replace(/^func (?=Test(?![a-z]|Main\b))/gm, 'func xr').replace(/\btesting\.T\b/g, 'xrT');
    copy.write(path, `${renamed}\nvar _ testing.TB\n`);
  }
  return cases;
}

/** What the cases call is never inlined into them, so the compiler can neither fold nor drop the call. */
export function keepCalls({ copy, files }: Context): void {
  for (const path of files.solution.filter((name) => name.endsWith('.go'))) {
    copy.edit(path, (source) => {
      const code = codeOnly(source);
      // The second directive keeps the numbers of the lines, for messages and profiles.
      const marked = (head: string, offset: number): string =>
        code.startsWith('func', offset)
          ? `//go:noinline\n//line :${source.slice(0, offset).split('\n').length}:1\n${head}`
          : head;
      return source.replace(/^func (?:\([^)]*\) )?[A-Z]/gm, marked);
    });
  }
}

function addHarness(context: BenchContext, packageName: string, lists: string[]): void {
  const main = `
func TestXrBench(*xrtesting.T) {
	xrBenchMain(func() (cases []xrCase) {
		for _, list := range [][]xrCase{${lists.join(', ')}} {
			cases = append(cases, list...)
		}
		return cases
	})
}
`;
  addHarnessFiles(context, packageName, ['bench', 'bench_tests', 'bench_profile']);
  context.copy.edit('xr_bench_test.go', (text) => text + main);
}

/** Makes files of `harness/` test files of the solution's package. */
export function addHarnessFiles({ copy, harness }: Context, packageName: string, names: string[]): void {
  for (const name of names) {
    const path = `xr_${name}_test.go`;
    copy.copy(harness(`go/harness/${name}.go`), path);
    copy.edit(path, (text) => text.replace(/^package harness$/m, () => `package ${packageName}`));
  }
}

/** The track has renamed many packages, and an article may leave the clause out. */
function fitReference(path: string, text: string, studentText: string): string {
  const name = packageOf(studentText);
  if (!path.endsWith('.go') || !name) return text;
  const clause = /^package\s+\w+/m.exec(codeOnly(text));
  if (!clause) return `package ${name}\n${text}`;
  return `${text.slice(0, clause.index)}package ${name}${text.slice(clause.index + clause[0].length)}`;
}

function template(exercise: string): string {
  return `// Each Benchmark function is a case. The file joins the solution's package, whatever it is called here.
package ${exercise.replace(/\W/g, '')}

import (
	"strings"
	"testing"
)

func BenchmarkShortInput(b *testing.B) {
	text := "a short input"
	for i := 0; i < b.N; i++ {
		// Call the solution here instead: SomeFunction(text)
		strings.Fields(text)
	}
}

// A Growth function takes a size, and is run over growing sizes.
// xr sizes: 8..65536
func GrowthLongInput(b *testing.B, size int) {
	text := strings.Repeat("ab ", size)
	b.ResetTimer()
	for i := 0; i < b.N; i++ {
		strings.Fields(text)
	}
}
`;
}

export default {
  extension: 'go',
  template,
  resolutionNs: 4,
  leastJobMs: 10,
  coldCallMs: 0.03,
  profiles: true,
  fitReference,
  caseFiles,
  build,
} satisfies Benchmarker;
