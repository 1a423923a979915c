import type { DeclaredTest } from '../reconcile.ts';
import { numberIn } from '../source-blocks.ts';

// C# and F# write `Skip = "…"`, Visual Basic `Skip:="…"`. It may be an attribute's first, last or only argument.
const SKIP_ARGUMENT = /(?<=\()\s*Skip\s*:?=\s*"[^"\n]*"[ \t]*,?|,[ \t]*Skip\s*:?=\s*"[^"\n]*"/g;
// `[Fact]`, `[<Fact>]` or `<Fact>`, any further attributes, and the name of the method.
const TEST =
  /^[ \t]*(?:\[<?|<)(?:Fact|Theory|\w*Property)\b(?<attributes>[\s\S]*?)^[ \t]*(?:let |member \w+\.|[Pp]ublic (?:\w+ )+)(?:``(?<quoted>.+?)``|(?<plain>\w+))/gm;

export function activateXunitSource(source: string): string {
  return source.replace(SKIP_ARGUMENT, '');
}

export function declaredXunitTests(source: string): DeclaredTest[] {
  return [...source.matchAll(TEST)].map(({ groups = {} }) => ({
    name: groups.quoted ?? groups.plain ?? '',
    taskId: numberIn(groups.attributes ?? '', /\bTask\((\d+)\)/),
  }));
}
