import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommands, takeBranches } from '../../tracks/cpp/cmake-commands.ts';
import { withoutWarnings } from '../../tracks/shared/diagnostics.ts';

test.each([
  ['GCC', 'a.c:1:2: warning: unused [-Wunused]\n    1 | int a;\n', 'a.c:2:1: error: expected ;\n    2 | b'],
  ['Elixir', 'warning: variable "a" is unused\n  lib/a.ex:1\n\n', '** (CompileError) lib/a.ex:2: undefined function'],
  ['a newer Elixir', '    warning: variable "a" is unused\n    │\n\n    ', 'error: undefined function\n    │'],
  ['Scala', '-- Warning: A.scala:1:2 ---\n1 |a\n', '-- [E006] Not Found Error: A.scala:2:1 ---\n2 |b'],
])("a failed build of %s's shows its errors alone", (_, warning, error) => {
  expect(withoutWarnings(`${warning}${warning}${error}\n`)).toBe(error);
});

test('warnings stay where they are what failed the build', () => {
  const output = 'A.kt:1:1: warning: unused\nerror: warnings found and -Werror specified\n';
  expect(withoutWarnings(output)).toBe(output);
});

test("the linker's error stays, though it follows a warning", () => {
  const output =
    "a.c:1:2: warning: unused\n/usr/bin/ld: undefined reference to `twice'\ncollect2: error: ld returned 1\n";
  expect(withoutWarnings(output)).toContain('undefined reference');
});

test('CMake: exactly one branch of each if is taken, however they nest', () => {
  const { block } = fc.letrec((tie) => ({
    block: fc.oneof(
      { maxDepth: 3 },
      fc.constant('leaf()'),
      fc
        .tuple(fc.boolean(), fc.boolean(), tie('block'), tie('block'), tie('block'))
        .map(([first, second, a, b, c]) => `if(${first})\n${a}\nelseif(${second})\n${b}\nelse()\n${c}\nendif()`),
    ),
  }));
  fc.assert(
    fc.property(block, (text) => {
      expect(takeBranches(parseCommands(text), (condition) => condition === 'true')).toHaveLength(1);
      expect(takeBranches(parseCommands(`${text}\nendif()`), () => true)).toBeUndefined();
    }),
  );
});
