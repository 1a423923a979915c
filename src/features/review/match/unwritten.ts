import type { SgNode } from '@ast-grep/napi';
import { type Code, spanOf, type Tree } from './code.ts';
import { nodesOf } from './outline.ts';
import { linesAround, type Place, placeAt } from './place.ts';

const ASKS_FOR_CODE =
  /(?:throw|raise|panic)\b[^\n;]*?(?:implement|remove this|delete this|unsupportedoperation|\(\))[^\n]*/;
// Where a stub has to compile, it returns some constant and says so in a comment.
const RETURNS_CONSTANT = /^\{\s*return\s+[\w."{}-]+;\s*\}$/;

/** The lines of the functions that are still as a stub has them. */
export function unwrittenFunctions({ trees }: Code): Place[] {
  return trees.flatMap((tree) =>
    nodesOf('function', tree)
      .filter((node) => isUnwritten(node, tree))
      .map((node) => placeAt(tree.file, linesAround(tree.file.text, spanOf(node)))),
  );
}

function isUnwritten(node: SgNode, { file, language }: Tree): boolean {
  const body = language.bodyOf(node).trim().replace(/\(\s+/g, '(').replace(/\s+\)/g, ')');
  const placeholders = `${ASKS_FOR_CODE.source}|${language.placeholder?.source ?? ''}`;
  if (new RegExp(`^[{=>\\s]*(?:${placeholders})?[;}\\s]*$`, 'i').test(body)) return true;
  const { start, end } = spanOf(node);
  return RETURNS_CONSTANT.test(body) && file.text.slice(start, end).includes('TODO');
}
