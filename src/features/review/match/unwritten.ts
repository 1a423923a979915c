import type { SgNode } from '@ast-grep/napi';
import { type Code, spanOf, type Tree } from './code.ts';
import { bodyText, functionsIn } from './outline.ts';
import { linesAround, type Place, placeAt } from './place.ts';

const PLACEHOLDER = [
  /(?:pass|\.\.\.|(?:return )?(?:None|null|nil|undefined))?/,
  /(?:todo|unimplemented)!\([\s\S]*\)/,
  /(?:throw|raise|panic|TODO)\b[^\n;]*?(?:implement|remove this|delete this|unsupportedoperation|\(\))[^\n]*/,
];
const UNWRITTEN = new RegExp(`^[{=>\\s]*(?:${PLACEHOLDER.map(({ source }) => source).join('|')})[;}\\s]*$`, 'i');
// Where a stub has to compile, it returns some constant and says so in a comment.
const RETURNS_CONSTANT = /^\{\s*return\s+[\w."{}-]+;\s*\}$/;

/** The lines of the functions that are still as a stub has them. */
export function unwrittenFunctions({ trees }: Code): Place[] {
  return trees.flatMap((tree) =>
    functionsIn(tree)
      .filter((node) => isUnwritten(node, tree))
      .map((node) => placeAt(tree.file, linesAround(tree.file.text, spanOf(node)))),
  );
}

function isUnwritten(node: SgNode, { file }: Tree): boolean {
  const body = bodyText(node).replace(/\(\s+/g, '(').replace(/\s+\)/g, ')');
  const { start, end } = spanOf(node);
  return UNWRITTEN.test(body) || (RETURNS_CONSTANT.test(body) && file.text.slice(start, end).includes('TODO'));
}
