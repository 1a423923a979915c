import { posix } from 'node:path';
import { decodeText } from '../../base/text/decode.ts';
import { guessLayout } from '../../workspace/files.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { asObject, CONFIG_FILE, parseConfig, parseObject } from '../../workspace/solution.ts';

const PROSE = /^((README|HELP|HINTS)\.md|LICEN[CS]E(\.md|\.txt)?)$/;
const BUILD_FILE =
  /^(Cargo\.toml|go\.mod|package\.(json|yaml)|babel\.config\.c?js|tsconfig\.json|build\.(gradle(\.kts)?|sbt)|pom\.xml|CMakeLists\.txt|[Mm]akefile|mix\.exs|.*\.[cfv][sb]proj)$/;

export function isProse(path: string): boolean {
  return PROSE.test(path);
}

/** Whether the code seems to read a prose file, as Rust's `include_str!("../README.md")` does. */
export function readsProse(contents: Snapshot): boolean {
  const reading = /\([^\n(]{0,200}(README|HELP|HINTS)\.md["']|go:embed/;
  return [...contents].some(([path, bytes]) => !path.startsWith('.') && reading.test(bytes.toString('latin1')));
}

export function configIn(contents: Snapshot): string {
  return decodeText(contents.get(CONFIG_FILE) ?? Buffer.alloc(0));
}

/** Those of the absent files without which a verdict would be wrong. */
export function neededByTests(absent: string[], contents: Snapshot): string[] {
  const { declared } = parseConfig(configIn(contents));
  const support = [asObject(parseObject(configIn(contents)).files).editor].flat();
  const arrived = guessLayout([...contents.keys()]);
  const guessed = guessLayout(absent);
  const needed = [
    ...(declared.test.length > 0 ? declared.test : guessed.test),
    ...(declared.solution.length > 0 || arrived.solution.length > 0 ? declared.solution : guessed.solution),
    ...support,
  ];
  return absent.filter((path) => needed.includes(path) || BUILD_FILE.test(path));
}

/** Warnings about files that look like the student's solution, but lie where the tests will not look. */
export function strayWarnings(contents: Snapshot, exercise: string): string[] {
  const { declared } = parseConfig(configIn(contents));
  const code = guessLayout([...contents.keys()]).solution;
  const isNamedAfterExercise = (path: string): boolean =>
    !path.includes('/') && posix.parse(path).name.replaceAll('_', '-') === exercise;
  const expected = declared.solution.length > 0 ? declared.solution : code.filter(isNamedAfterExercise);
  return expected.flatMap((path) => {
    const twins = code.filter((other) => !expected.includes(other) && mayStandFor(other, path, exercise));
    const risk = `but the tests use ${path}, which may be the untouched stub`;
    return twins.map((twin) => `The solution seems to lie in ${twin}, ${risk}.`);
  });
}

function mayStandFor(other: string, expected: string, exercise: string): boolean {
  if (posix.extname(other).toLowerCase() !== posix.extname(expected).toLowerCase()) return false;
  const name = stemOf(posix.basename(expected));
  // Every package and module has a file of such a name.
  if (['mod', 'init', 'index'].includes(name) && !other.startsWith(`${exercise}/`)) return false;
  return stemOf(posix.basename(other)) === name;
}

/** A name without its extension, case, punctuation, or what a file manager adds to a copy. */
function stemOf(name: string): string {
  const stem = posix.parse(name).name.toLowerCase();
  return stem.replace(/[ _-]*(copy|\(\d+\))/g, '').replace(/[^a-z0-9]/g, '');
}
