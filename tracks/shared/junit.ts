import { XMLParser } from 'fast-xml-parser';
import type { ReportedTest } from '../../src/adapter/index.ts';

/** An element as the parser gives it: its children under its own name, its attributes under `:@`. */
type XmlNode = { ':@'?: Record<string, string>; '#text'?: string } & Record<string, unknown>;

/** Names a test from the attributes of its `<testcase>`, such as `name`, `classname` and `file`. */
export type NameTestCase = (attributes: Record<string, string>) => string;

const OUTCOMES = [
  ['error', 'error'],
  ['failure', 'fail'],
  ['skipped', 'not-run'],
] as const;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  // Numeric references such as `&#10;` are decoded only with this.
  htmlEntities: true,
});

/**
 * The test cases of a JUnit XML report, in its order, however deeply its suites nest. A skipped one is `not-run`.
 * Undefined if the report is absent, cut short or malformed: the runner did not reach its end.
 */
export function parseJunit(xml: string | undefined, nameOf: NameTestCase = ownName): ReportedTest[] | undefined {
  // No runner writes a DOCTYPE, and its entities could expand without bound.
  if (!xml?.trim() || /<!ENTITY/.test(xml.replace(/<!\[CDATA\[[\s\S]*?(\]\]>|$)/g, ''))) return undefined;
  try {
    return testCasesIn(parser.parse(xml.trimStart(), true)).map((testCase) => toReportedTest(testCase, nameOf));
  } catch {
    return undefined;
  }
}

function ownName(attributes: Record<string, string>): string {
  return attributes.name ?? '';
}

function testCasesIn(nodes: XmlNode[]): XmlNode[] {
  return nodes.flatMap((node) =>
    'testcase' in node ? [node] : testCasesIn([...childrenOf(node, 'testsuites'), ...childrenOf(node, 'testsuite')]),
  );
}

function toReportedTest(testCase: XmlNode, nameOf: NameTestCase): ReportedTest {
  const children = childrenOf(testCase, 'testcase');
  const all = (tag: string): XmlNode[] => children.filter((child) => tag in child);
  const [tag, status] = OUTCOMES.find(([candidate]) => all(candidate).length > 0) ?? [undefined, 'pass' as const];
  const messages = tag ? all(tag).map((problem) => messageOf(problem, tag)) : [];
  const output = ['system-out', 'system-err'].flatMap((stream) => all(stream).map((node) => textOf(node, stream)));
  return {
    name: nameOf(testCase[':@'] ?? {}),
    status,
    message: messages.join('\n').trim() || undefined,
    output: output.join('') || undefined,
    seconds: Number(testCase[':@']?.time) || undefined,
  };
}

/** Runners put the assertion in the attribute, in the text, or in both. */
function messageOf(problem: XmlNode, tag: string): string {
  const summary = problem[':@']?.message?.trim() ?? '';
  const details = textOf(problem, tag).trim();
  return details.includes(summary) ? details : `${summary}\n${details}`.trim();
}

function textOf(node: XmlNode, tag: string): string {
  return childrenOf(node, tag)
    .map((child) => child['#text'] ?? '')
    .join('');
}

function childrenOf(node: XmlNode, tag: string): XmlNode[] {
  return (node[tag] as XmlNode[] | undefined) ?? [];
}
