import { XMLParser } from 'fast-xml-parser';
import type { ReportedTest } from '../../../src/adapter/index.ts';

interface TestRun {
  Results?: { UnitTestResult?: UnitTestResult[] };
  TestDefinitions?: { UnitTest?: { id: string; TestMethod?: { className: string } }[] };
}

interface UnitTestResult {
  testId: string;
  testName: string;
  outcome: string;
  Output?: { StdOut?: string; TextMessages?: { Message?: string | string[] }; ErrorInfo?: { Message?: string } };
}

const STATUSES: Record<string, ReportedTest['status']> = { Passed: 'pass', Failed: 'fail', NotExecuted: 'not-run' };

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  htmlEntities: true,
  isArray: (name) => name === 'UnitTestResult' || name === 'UnitTest',
});

/** The results in a Visual Studio test report, named without their class. Undefined if it is absent or malformed. */
export function parseTrx(xml: string | undefined): ReportedTest[] | undefined {
  const run = readTestRun(xml);
  if (!run) return undefined;
  const classes = new Map(run.TestDefinitions?.UnitTest?.map((test) => [test.id, test.TestMethod?.className]));
  return (run.Results?.UnitTestResult ?? []).map(({ testId, testName, outcome, Output }) => {
    const prefix = `${classes.get(testId)}.`;
    return {
      name: testName.startsWith(prefix) ? testName.slice(prefix.length) : testName,
      status: STATUSES[outcome] ?? 'error',
      message: Output?.ErrorInfo?.Message,
      output: Output?.StdOut ?? [Output?.TextMessages?.Message ?? []].flat().join('\n'),
    };
  });
}

function readTestRun(xml: string | undefined): TestRun | undefined {
  try {
    return xml?.includes('<!ENTITY') ? undefined : parser.parse(xml ?? '', true).TestRun;
  } catch {
    return undefined;
  }
}
