import { parse, type SgNode } from '@ast-grep/napi';
import type { Language, Rule } from './languages.ts';

export interface SourceFile {
  path: string;
  text: string;
}

/** Where a pattern matched. Lines count from 1. */
export interface Place {
  file: SourceFile;
  line: number;
  endLine: number;
  column: number;
}

/** Finds the first place at which a rule matches. */
export type Finder = (rule: Rule) => Place | undefined;

/** Parses the files with the `ignored` code blanked out: a comment in a block would keep the block from matching. */
export function finderFor(files: SourceFile[], language: Language, ignored: Rule = language.ignored): Finder {
  const trees = files
    .filter((file) => language.files.test(file.path))
    .map((file) => ({ file, root: parseWithout(ignored, file.text, language) }));
  return (rule) => {
    for (const { file, root } of trees) {
      const range = root.find({ rule })?.range();
      if (range) return { file, line: range.start.line + 1, endLine: range.end.line + 1, column: range.start.column };
    }
    return undefined;
  };
}

function parseWithout(ignored: Rule, text: string, { grammar }: Language): SgNode {
  const characters = text.split('');
  for (const node of parse(grammar, text).root().findAll({ rule: ignored })) {
    const { start, end } = node.range();
    for (let index = start.index; index < end.index; index++) if (text[index] !== '\n') characters[index] = ' ';
  }
  return parse(grammar, characters.join('')).root();
}
