import type { SgNode } from '@ast-grep/napi';
import { type Code, isWhollyRead, kindOf, spanOf, type Tree } from './code.ts';
import { nodesOf } from './outline.ts';
import { linesAround, type Place, placeAt, type SourceFile } from './place.ts';

const ASKS_FOR_CODE =
  /(?:throw|raise|panic)\b[^\n;]*?(?:implement|remove this|delete this|unsupportedoperation|\(\))[^\n]*/;
// Where a stub has to compile, it returns some constant and says so in a comment.
const RETURNS_CONSTANT = /^\{\s*return\s+[\w."{}-]+;\s*\}$/;
const CONSTRUCTOR = /^(?:constructor|init|__init__|initialize|__construct)$/;

/** The lines of the functions that are still as a stub has them. */
export function unwrittenFunctions({ trees }: Code): Place[] {
  return trees.flatMap((tree) =>
    nodesOf('function', tree)
      .filter((node) => isUnwritten(node, tree))
      .map((node) => placeAt(tree.file, linesAround(tree.file.text, spanOf(node)))),
  );
}

export interface EmptyFunctions {
  names: string[];
  /** The solution has no other function. */
  areAll: boolean;
}

/** Undefined if there are none, or if xr could not read all the code. */
export function emptyFunctionsIn(code: Code, files: SourceFile[]): EmptyFunctions | undefined {
  const functions = code.trees.flatMap((tree) => nodesOf('function', tree).map((node) => ({ node, tree })));
  const empty = functions.filter(({ node, tree }) => isUnwritten(node, tree));
  if (empty.length === 0 || !isWhollyRead(code, files)) return undefined;
  // Many a constructor is rightly empty.
  const names = empty
    .flatMap(({ node }) => (kindOf(node).includes('constructor') ? [] : ((code.language.nameOf ?? nameOf)(node) ?? [])))
    .filter((name) => !CONSTRUCTOR.test(name));
  return names.length > 0 ? { names: [...new Set(names)], areAll: empty.length === functions.length } : undefined;
}

function nameOf(node: SgNode): string | undefined {
  // An arrow function has the name of its variable, and C's family puts the name in a declarator.
  const holder = kindOf(node.parent()) === 'variable_declarator' ? node.parent() : node;
  const name = holder?.field('name') ?? holder?.field('declarator')?.field('declarator');
  return name?.text().replace(/.*::/, '');
}

function isUnwritten(node: SgNode, { file, language }: Tree): boolean {
  const body = language.bodyOf(node).trim().replace(/\(\s+/g, '(').replace(/\s+\)/g, ')');
  const placeholders = `${ASKS_FOR_CODE.source}|${language.placeholder?.source ?? ''}`;
  if (new RegExp(`^[{=>\\s]*(?:${placeholders})?[;}\\s]*$`, 'i').test(body)) return true;
  const { start, end } = spanOf(node);
  return RETURNS_CONSTANT.test(body) && file.text.slice(start, end).includes('TODO');
}
