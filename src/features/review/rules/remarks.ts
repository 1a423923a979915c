import type { Lint } from '../../../adapter/index.ts';
import type { Note } from '../../notes/library.ts';
import type { ParsedNote, Section } from '../../notes/markdown.ts';
import {
  type Directive,
  directivesIn,
  idFrom,
  listOf,
  type Mistake,
  mistakenComments,
  type Rank,
  rankNamed,
  valuesOf,
} from './directives.ts';

const TRIGGERS = ['when', 'rule', 'when-comment', 'detect'] as const;
const DEFAULT_WEIGHT = 3;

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
  /** Unique in its note. */
  id: string;
  triggers: Trigger[];
  /** The rules of the findings that make this remark, and that it replaces. */
  lints: string[];
  /** Regular expressions for the errors that it explains. */
  explains: string[];
  /** It is made when none of these approaches is recognised. An empty list stands for all of the exercise's. */
  whenNoApproach?: string[];
  /** It is not made when one of these is recognised. */
  unlessApproach?: string[];
  unless: string[];
  needs: string[];
  inside: string[];
  notInside: string[];
  where: string[];
  /** The match may hold nothing that the pattern does not mention. */
  exact: boolean;
  /** Metavariables or patterns for the part of the match to quote. */
  quote: string[];
  praise: boolean;
  /** It describes a good way to solve the exercise, and its text is the praise for that. */
  isApproach: boolean;
  statedRank?: Rank;
  weight: number;
  /** What it teaches. Its id is one of them. */
  ideas: string[];
  /** The ideas that pull the other way. */
  against: string[];
  /** The ids or headings of remarks that say the same in general. */
  replaces: string[];
  concepts: string[];
  mistakes: Mistake[];
}

/** The sections under `##`, and any other that says when it applies. */
export function remarksIn(note: Note, { sections }: ParsedNote): Remark[] {
  return sections.flatMap((section) => {
    const remark = remarkOf(note, section);
    return section.level === 2 || isRecognisable(remark) ? [remark] : [];
  });
}

/** Without the track, so that it is the same for an inherited remark and for one that overrides it. */
export function keyOf({ note, id }: Remark): string {
  return `${note.topic}#${id}`;
}

export function isRecognisable({ triggers, lints, whenNoApproach }: Remark): boolean {
  return triggers.length > 0 || lints.length > 0 || whenNoApproach !== undefined;
}

/** Whether `lint` or `ignore-lints` names a finding's rule. A name may end in `*`, and may leave out a prefix such as `clippy::`. */
export function isNamedBy(names: string[], { rule }: Lint): boolean {
  const spellings = rule ? [rule, rule.replace(/^.*::/, '')] : [];
  const fits = (name: string, spelling: string): boolean =>
    name.endsWith('*') ? spelling.startsWith(name.slice(0, -1)) : spelling === name.replace(/^.*::/, '');
  return names.some((name) => spellings.some((spelling) => fits(name, spelling)));
}

function remarkOf(note: Note, { title, body, comments }: Section): Remark {
  const directives = directivesIn(comments);
  const isMarked = (mark: string): boolean => directives.some(({ keyword, value }) => keyword === mark && !value);
  const approachesOf = (wanted: string): string[] | undefined =>
    directives.some(({ keyword }) => keyword === wanted) ? listOf(wanted, directives) : undefined;
  const weight = Number.parseFloat(valuesOf('weight', directives)[0] ?? '');
  const id = idFrom(valuesOf('id', directives)[0] || title);
  return {
    note,
    id,
    title,
    body,
    triggers: triggersIn(directives),
    lints: listOf('lint', directives),
    explains: valuesOf('explains', directives),
    whenNoApproach: approachesOf('when-no-approach'),
    unlessApproach: approachesOf('unless-approach'),
    unless: valuesOf('unless', directives),
    needs: valuesOf('needs', directives),
    inside: valuesOf('inside', directives),
    notInside: valuesOf('not-inside', directives),
    where: valuesOf('where', directives),
    exact: isMarked('exact'),
    quote: valuesOf('quote', directives),
    praise: isMarked('praise') || isMarked('approach'),
    isApproach: isMarked('approach'),
    statedRank: rankNamed(valuesOf('rank', directives)[0]),
    weight: Number.isNaN(weight) ? DEFAULT_WEIGHT : Math.min(Math.max(weight, 1), 5),
    ideas: [id, ...listOf('idea', directives)],
    against: listOf('against', directives),
    replaces: valuesOf('replaces', directives).map(idFrom),
    concepts: listOf('concept', directives),
    // The project's tests check the bundled notes.
    mistakes: note.source === 'own' ? mistakenComments(comments) : [],
  };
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
