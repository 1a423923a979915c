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
  /** Such as `00:00:01.25`. */
  duration?: string;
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
  return (run.Results?.UnitTestResult ?? []).map(({ testId, testName, outcome, duration, Output }) => {
    const prefix = `${classes.get(testId)}.`;
    return {
      name: testName.startsWith(prefix) ? testName.slice(prefix.length) : testName,
      status: STATUSES[outcome] ?? 'error',
      message: Output?.ErrorInfo?.Message,
      output: Output?.StdOut ?? [Output?.TextMessages?.Message ?? []].flat().join('\n'),
      seconds: duration?.split(':').reduce((sum, part) => sum * 60 + Number(part), 0),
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
