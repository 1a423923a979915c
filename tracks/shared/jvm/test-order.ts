import type { ReportedTest, TextFiles } from '../../../src/adapter/index.ts';

export interface ListedTest {
  /** The class's binary name, such as `ForthTest$Addition`. */
  suite: string;
  /** The method's name, or for Spock and ScalaTest the text that names the test. */
  method: string;
  test: ReportedTest;
}

interface Declaration {
  /** The class at that point of the file. */
  owner: string;
  line: number;
}

const CLASS = /^\s*(?:\w+ )*class\s+(\w+)/;
const DECLARATION =
  /^\s*(?:@\w+\s+)*(?:(?:\w+ )*(?:void|fun|def)\s+|(?:test|it)\s*\(|(?:it|"[^"]*") should )(?:`([^`]+)`|"((?:\\.|[^"\\])*)"|'([^']*)'|([\w$]+))/;
/** What ScalaTest's flat style puts before a test's own text. */
const SUBJECT = /^.*?\bshould /;
const MAX_CODE_LINES = 200;

/** Runners list tests in an order of their own. This restores the files', and adds each test's source and file. */
export function inFileOrder(listed: ListedTest[], sources: TextFiles): ReportedTest[] {
  const lines = [...sources.values()].join('\n').split('\n');
  const declarations = declarationsIn(lines);
  const located = listed.map((entry) => {
    const candidates = declarations.get(entry.method) ?? declarations.get(entry.method.replace(SUBJECT, '')) ?? [];
    const found = candidates.find(({ owner }) => owner === simpleName(entry.suite)) ?? candidates[0];
    return { ...entry, line: found?.line };
  });
  // If a name cannot be found, the runner's order stays, which for ScalaTest is the file's anyway.
  if (located.every(({ line }) => line !== undefined)) located.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));

  const suitesByName = new Map<string, Set<string>>();
  for (const { suite, test } of listed) suitesByName.set(test.name, new Set(suitesByName.get(test.name)).add(suite));
  return located.map(({ suite, test, line }) => ({
    ...test,
    name: suitesByName.get(test.name)?.size === 1 ? test.name : `${simpleName(suite)} > ${test.name}`,
    code: line === undefined ? undefined : blockAt(lines, line),
    file: fileOf(suite, sources),
  }));
}

/** The file that declares the outermost class of a suite. */
function fileOf(suite: string, sources: TextFiles): string | undefined {
  const outermost = simpleName(suite.replace(/\$.*/, ''));
  const files = [...sources].filter(([, text]) => text.split('\n').some((line) => CLASS.exec(line)?.[1] === outermost));
  // Two packages may each have a class of that name.
  const folder = suite.replace(/[^.]*$/, '').replaceAll('.', '/');
  const isInPackage = ([path]: [string, string]): boolean => path.replace(/^src\/test\/\w+\/|[^/]*$/g, '') === folder;
  return (files.find(isInPackage) ?? files[0])?.[0];
}

function simpleName(suite: string): string {
  return suite.replace(/.*[.$]/, '');
}

function declarationsIn(lines: string[]): Map<string, Declaration[]> {
  const declarations = new Map<string, Declaration[]>();
  let owner = '';
  for (const [line, text] of lines.entries()) {
    owner = CLASS.exec(text)?.[1] ?? owner;
    const name = DECLARATION.exec(text)?.slice(1).find(Boolean)?.replace(/\\(.)/g, '$1');
    if (name) declarations.set(name, [...(declarations.get(name) ?? []), { owner, line }]);
  }
  return declarations;
}

/** The declaration on that line, with all that is indented under it and its closing bracket. */
function blockAt(lines: string[], start: number): string {
  const [first = '', ...rest] = lines.slice(start, start + MAX_CODE_LINES);
  const indent = first.search(/\S/);
  const end = rest.findIndex((line) => line.trim() !== '' && line.search(/\S/) <= indent);
  const isClosed = /^\s*[})]/.test(rest[end] ?? '');
  const body = end < 0 ? rest : rest.slice(0, isClosed ? end + 1 : end);
  return [first, ...body]
    .map((line) => line.slice(indent))
    .join('\n')
    .trimEnd();
}
