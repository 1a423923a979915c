import type { Lint } from '../../adapter/index.ts';
import type { Note } from '../notes/library.ts';
import type { ParsedNote, Section } from '../notes/markdown.ts';

const DIRECTIVE = /^([a-z-]+)\s*(?::([\s\S]*))?$/i;
const TRIGGERS = ['when', 'rule', 'when-comment', 'detect'] as const;
export const USUAL_WEIGHT = 3;

/** One way in which a remark comes to be made. */
export interface Trigger {
  kind: (typeof TRIGGERS)[number];
  source: string;
  /** The rewrite of the match. An empty one deletes it. */
  fix?: string;
  /** Lines that the fix needs at the top of the file. */
  imports: string[];
}

/** A section of a note, with what its comments say about when it applies. */
export interface Remark extends Pick<Section, 'title' | 'body'> {
  note: Note;
  triggers: Trigger[];
  unless: string[];
  needs: string[];
  inside: string[];
  notInside: string[];
  where: string[];
  /** The match may hold nothing that the pattern does not mention. */
  exact: boolean;
  praise: boolean;
  weight: number;
  concepts: string[];
  /** The headings of remarks that say the same in general. */
  replaces: string[];
  /** The rules of the findings that make this remark, and that it replaces. */
  lints: string[];
}

interface Directive {
  keyword: string;
  value?: string;
}

/** The sections under `##`, and any other that says when it applies. */
export function remarksIn(note: Note, { sections }: ParsedNote): Remark[] {
  return sections.flatMap((section) => {
    const remark = remarkOf(note, section);
    return section.level === 2 || isRecognisable(remark) ? [remark] : [];
  });
}

export function isRecognisable({ triggers, lints }: Remark): boolean {
  return triggers.length > 0 || lints.length > 0;
}

/** The rules that a note calls too trivial for a draft. */
export function ignoredLintsIn({ comments }: ParsedNote): string[] {
  return listOf('ignore-lints', comments.flatMap(directiveIn));
}

/** Whether `lint` or `ignore-lints` names a finding's rule. A name may end in `*`, and may leave out a prefix such as `clippy::`. */
export function isNamedBy(names: string[], { rule }: Lint): boolean {
  const spellings = rule ? [rule, rule.replace(/^.*::/, '')] : [];
  const fits = (name: string, spelling: string): boolean =>
    name.endsWith('*') ? spelling.startsWith(name.slice(0, -1)) : spelling === name.replace(/^.*::/, '');
  return names.some((name) => spellings.some((spelling) => fits(name, spelling)));
}

function remarkOf(note: Note, { title, body, comments }: Section): Remark {
  const directives = comments.flatMap(directiveIn);
  const isMarked = (mark: string): boolean => directives.some(({ keyword, value }) => keyword === mark && !value);
  const weight = Number.parseFloat(valuesOf('weight', directives)[0] ?? '');
  return {
    note,
    title,
    body,
    triggers: triggersIn(directives),
    unless: valuesOf('unless', directives),
    needs: valuesOf('needs', directives),
    inside: valuesOf('inside', directives),
    notInside: valuesOf('not-inside', directives),
    where: valuesOf('where', directives),
    exact: isMarked('exact'),
    praise: isMarked('praise'),
    weight: Number.isNaN(weight) ? USUAL_WEIGHT : Math.min(Math.max(weight, 1), 5),
    concepts: listOf('concept', directives),
    replaces: valuesOf('replaces', directives),
    lints: listOf('lint', directives),
  };
}

function directiveIn(comment: string): Directive[] {
  const [, keyword, value] = DIRECTIVE.exec(comment) ?? [];
  return keyword ? [{ keyword: keyword.toLowerCase(), value: value?.replace(/^[ \t]+/, '') }] : [];
}

function valuesOf(wanted: string, directives: Directive[]): string[] {
  return directives.flatMap(({ keyword, value }) => (keyword === wanted && value !== undefined ? [value] : []));
}

function listOf(wanted: string, directives: Directive[]): string[] {
  return valuesOf(wanted, directives).flatMap((value) => value.split(/[\s,]+/).filter(Boolean));
}

function triggersIn(directives: Directive[]): Trigger[] {
  const triggers: Trigger[] = [];
  for (const { keyword, value } of directives) {
    if (value === undefined) continue;
    const kind = TRIGGERS.find((candidate) => candidate === keyword);
    const last = triggers.at(-1);
    if (kind) triggers.push({ kind, source: value, imports: [] });
    else if (last && keyword === 'fix') last.fix = value;
    else if (last && keyword === 'import') last.imports.push(value.trim());
  }
  return triggers;
}
