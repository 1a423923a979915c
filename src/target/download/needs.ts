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

export function isBuildFile(path: string): boolean {
  return BUILD_FILE.test(path);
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
  return absent.filter((path) => needed.includes(path) || isBuildFile(path));
}

/** The files that the site takes from the student, and without whose true content there is no verdict. */
export function studentsWork(contents: Snapshot): string[] {
  const { declared } = parseConfig(configIn(contents));
  const paths = [...contents.keys()];
  const solution = declared.solution.length > 0 ? declared.solution : guessLayout(paths).solution;
  return paths.filter((path) => solution.includes(path) || isBuildFile(path));
}
