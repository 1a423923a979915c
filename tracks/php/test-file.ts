import type { DeclaredTest } from '../shared/reconcile.ts';
import { blockAt, numberIn } from '../shared/source-blocks.ts';

const TEST_METHOD = /^\s*(?:public\s+)?function\s+(test\w*)\s*\(/;
const END_OF_MEMBER = /^\s*[{}]\s*$/;
const TEST_DOX = /#\[TestDox\(\s*(["'])((?:\\.|(?!\1).)*)\1|@testdox\s+(.*)/;
const BARE_SKIP = /\$this->markTestSkipped\(\s*\);/g;
const EXPLAINED_SKIP = /\{\s*\$this->markTestSkipped\(.+\);/;
// Without its skip, a test that has no other statement would pass whatever the solution does.
const EXPLAINED_SKIP_BEFORE_CODE = /(?<=\)(?:: void)?\s*\{\s*)\$this->markTestSkipped\(.+\);(?!\s*\})/g;
// PHPUnit has demanded a return type of these since version 8.
const UNTYPED_HOOK = /function (setUp|tearDown)(BeforeClass|AfterClass)?\(\)(?!\s*:)/g;
const DATA_PROVIDER = /#\[DataProvider\(["'](\w+)["']\)\]/g;

export interface TestMethod extends DeclaredTest {
  method: string;
}

export function testMethods(source: string): TestMethod[] {
  const lines = source.split('\n');
  return lines.flatMap((line, index) => {
    const method = TEST_METHOD.exec(line)?.[1];
    if (!method) return [];
    const before = lines.slice(0, index);
    const heading = before.slice(before.findLastIndex((earlier) => END_OF_MEMBER.test(earlier)) + 1).join('\n');
    const title = TEST_DOX.exec(heading);
    const code = blockAt(lines, index);
    return {
      method,
      name: title?.[2]?.replace(/\\(["'\\$])/g, '$1') ?? title?.[3]?.trim() ?? method,
      code,
      taskId: numberIn(heading, /@task_id\s+(\d+)/),
      optional: EXPLAINED_SKIP.test(code),
    };
  });
}

/** A skip without a reason is an ordinary one of an older exercise. One with a reason marks an optional test. */
export function activatePhpTests(source: string, optional: boolean): string {
  const active = source.replace(BARE_SKIP, '').replace(UNTYPED_HOOK, '$&: void');
  return optional ? active.replace(EXPLAINED_SKIP_BEFORE_CODE, '') : active;
}

/** PHPUnit 9 ignores attributes. Of those that the track uses, only this one changes what runs. */
export function withAnnotations(source: string): string {
  return source.replace(DATA_PROVIDER, '/** @dataProvider $1 */');
}

export function testClass(source: string): string | undefined {
  return /^(?:final\s+)?class\s+(\w+)\s+extends\s+[\w\\]*TestCase\b/m.exec(source)?.[1];
}
