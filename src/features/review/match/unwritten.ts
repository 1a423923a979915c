import { type Code, spanOf } from './code.ts';
import { bodyText, functionsIn } from './outline.ts';
import { linesAround, type Place, placeAt } from './place.ts';

const PLACEHOLDER = [
  /(?:pass|\.\.\.|(?:return )?(?:None|null|nil|undefined))?/,
  /(?:todo|unimplemented)!\([\s\S]*\)/,
  /(?:throw|raise|panic|TODO)\b[^\n;]*?(?:implement|remove this|delete this|unsupportedoperation|\(\))[^\n]*/,
];
const UNWRITTEN = new RegExp(`^[{=>\\s]*(?:${PLACEHOLDER.map(({ source }) => source).join('|')})[;}\\s]*$`, 'i');

/** The lines of the functions that are still as a stub has them. */
export function unwrittenFunctions({ trees }: Code): Place[] {
  return trees.flatMap((tree) =>
    functionsIn(tree)
      .filter((node) => UNWRITTEN.test(bodyText(node).replace(/\(\s+/g, '(').replace(/\s+\)/g, ')')))
      .map((node) => placeAt(tree.file, linesAround(tree.file.text, spanOf(node)))),
  );
}
