import { expect, test } from 'vitest';
import { parseCode } from '../../../src/features/review/match/code.ts';
import { languageOf } from '../../../src/features/review/match/languages/index.ts';
import { emptyFunctionsIn } from '../../../src/features/review/match/unwritten.ts';
import { TEST_CACHE } from '../../support/xr.ts';

// Where the grammars are unpacked.
process.env.XDG_CACHE_HOME = TEST_CACHE;

test.each([
  ['elixir', 'def done(n \\\\ 1)\ndef done(n), do: nil\ndef left(n) do\n  # Please implement\nend'],
  ['haskell', 'done :: Int -> Int\ndone n = n\nleft n = error "You need to implement this function."'],
  ['swift', 'func done() -> Int { 1 }\nfunc left() -> Int {\n  fatalError("Please implement left()")\n}'],
  ['fsharp', 'let done\' n = n\nlet rec left (n: int) : int = failwith "You need to implement this function."\n'],
])('%s: a function that is as the stub has it is known by name', (track, text) => {
  const language = languageOf(track);
  const files = [{ path: `a.${language.extensions[0]}`, text }];
  expect(emptyFunctionsIn(parseCode(files, language), files)).toEqual({ names: ['left'], areAll: false });
});
