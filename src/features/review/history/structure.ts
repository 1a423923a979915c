import { parseCode } from '../match/code.ts';
import { isLisp, withoutComments, withoutDocstrings } from '../match/languages/comments.ts';
import type { Language } from '../match/languages/profile.ts';
import type { SourceFile } from '../match/place.ts';
import { isLiteral, tokensOf } from '../match/tokens.ts';

export const NEARLY_THE_SAME = 0.9;

const NAME = '_';
const words = (list: string): Set<string> => new Set(list.split(/\s+/));
// Of all languages together: a student hardly ever uses one as a name.
const KEYWORDS = words(`and as async await begin break case catch class cond const continue def defn defp defun do elif
  else elsif end enum except false False finally fn for foreach from fun func function guard if impl import in is lambda
  let loop match mut new nil None not null of or otherwise raise range recur return struct switch then throw true True
  try unless until val var when where while with yield`);
const DEFINERS = words('def defn defp defun fn fun func function');
const LAYOUT = words('; , { }');

/** A solution's tokens without its comments, its layout and the names that the student chose. */
export function structureOf(files: SourceFile[], language?: Language): string[] {
  const trees = language ? parseCode(files, language).trees : [];
  const texts = files.map((file) => trees.find((tree) => tree.file === file)?.blanked ?? plainTextOf(file));
  const tokens = texts.flatMap((text) => tokensOf(withoutDocstrings(text)));
  const defined = new Set(tokens.filter((_, index) => isDefinedAt(tokens, index)));
  return tokens.flatMap((token, index) => {
    if (LAYOUT.has(token)) return [];
    if (isLiteral(token)) return token.replace(/^'(.*)'$/, '"$1"');
    if (!isWord(token) || KEYWORDS.has(token)) return token;
    // Which of the library's functions are called is part of the structure.
    const isUsed = tokens[index + 1] === '(' || (tokens[index - 1] === '.' && tokens[index - 2] !== '.');
    return isUsed && !defined.has(token) ? token : NAME;
  });
}

function isWord(token = ''): boolean {
  return /^[\p{L}_]/u.test(token);
}

function isDefinedAt(tokens: string[], index: number): boolean {
  const [before = '', after, next] = [tokens[index - 1], tokens[index + 1], tokens[index + 2]];
  const followsType = isWord(before) && !KEYWORDS.has(before) && after === '(';
  return DEFINERS.has(before) || followsType || (after === '=' && next !== '=');
}

function plainTextOf(file: SourceFile): string {
  const code = withoutComments(file);
  return isLisp(file.path) ? code.replace(/(?<=\w)-(?=\w)|(?<=\w)[?!]/g, '_') : code;
}
