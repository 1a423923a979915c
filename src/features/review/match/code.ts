import type { SgNode } from '@ast-grep/napi';
import { parseAs } from './grammar.ts';
import { anyKind, type Language, type Rule } from './languages/profile.ts';
import type { SourceFile, Span } from './place.ts';

// Some rules take quadratic time, and a file this long is generated or a table.
const MAX_FILE_LENGTH = 60_000;

export interface Tree {
  file: SourceFile;
  language: Language;
  /** The text with spaces for its comments: one in a block would keep the block from matching. */
  blanked: string;
  root: SgNode;
  /** Of the text as it is. */
  whole: SgNode;
  comments: Span[];
}

export interface Code {
  language: Language;
  trees: Tree[];
}

/** Parses the files that are in the language, as if the code that `without` matches were not there. */
export function parseCode(files: SourceFile[], language: Language, without?: Rule): Code {
  const parsable = files.filter((file) => isIn(language, file) && file.text.length <= MAX_FILE_LENGTH);
  return { language, trees: parsable.map((file) => parseFile(file, language, without)) };
}

/** Whether there is code, and the parser understood all of it. */
export function isWhollyRead({ language, trees }: Code, files: SourceFile[]): boolean {
  const isParsed = trees.length === files.filter((file) => isIn(language, file)).length;
  const hasCode = trees.some(({ blanked }) => blanked.trim() !== '');
  return isParsed && hasCode && trees.every(({ whole }) => !whole.find({ rule: { kind: 'ERROR' } }));
}

function isIn({ extensions }: Language, { path }: SourceFile): boolean {
  return extensions.length === 0 || extensions.some((ending) => path.endsWith(`.${ending}`));
}

function parseFile(file: SourceFile, language: Language, without?: Rule): Tree {
  const text = language.respelled?.(file.text) ?? file.text;
  const whole = parseAs(language, text);
  const comments = commentsIn(whole, language).map(spanOf);
  const ignored = [language.ignored, without].flatMap((rule) => (rule ? whole.findAll({ rule }).map(spanOf) : []));
  const characters = text.split('');
  for (const { start, end } of [...comments, ...ignored])
    for (let index = start; index < end; index++) if (characters[index] !== '\n') characters[index] = ' ';
  const blanked = characters.join('');
  return { file, language, blanked, root: parseAs(language, blanked), whole, comments };
}

function commentsIn(root: SgNode, { comments }: Language): SgNode[] {
  if (comments) return root.findAll({ rule: anyKind(...comments) });
  return descendants(root).filter((node) => node.isNamed() && /comment$/.test(kindOf(node)));
}

export function descendants(node: SgNode): SgNode[] {
  return node.children().flatMap((child) => [child, ...descendants(child)]);
}

export function kindOf(node: SgNode | null): string {
  return String(node?.kind());
}

export function spanOf(node: SgNode): Span {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}
