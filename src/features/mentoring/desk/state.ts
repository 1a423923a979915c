import type { Tone } from '../../../base/terminal/diversion.ts';
import type { Conversation, Post } from '../../../exercism/mentoring/conversation.ts';
import type { InboxStatus } from '../../../exercism/mentoring/inbox.ts';
import type { Lock } from '../../../exercism/mentoring/records.ts';
import type { Student } from '../../../exercism/mentoring/student.ts';
import type { SinceLast, TestResult } from '../../../run/result.ts';
import type { ResolvedTarget } from '../../../target/resolve-target.ts';
import type { Draft } from '../../review/draft.ts';
import type { Paragraph } from '../../review/history/paragraphs.ts';
import type { Point } from '../../review/select/point.ts';
import type { ShownFile } from '../next/code.ts';

export const TABS = ['Code', 'Diff', 'Tests', 'Task', 'Thread', 'Draft', 'Note', 'Bench'] as const;
export type Tab = (typeof TABS)[number];

/** All that the desk knows of the student in view. Each part is absent until it has arrived. */
export interface Visit {
  conversation: Conversation;
  posts?: Post[];
  student?: Student;
  lock?: Lock;
  code?: ShownFile[];
  task?: { instructions?: string; tests: ShownFile[] };
  target?: ResolvedTarget;
  changes?: string;
  result?: TestResult;
  sinceLast?: SinceLast;
  draft?: Draft;
  /** The mentor has changed the draft since they last edited the reply. */
  prefersDraft?: boolean;
  /** A reply that the mentor has edited and not sent. */
  unsent?: string;
  note?: string;
  bench?: string;
  isLoading: boolean;
  progress: string;
  warnings: string[];
  /** Why there is no download or no verdict. */
  failure?: string;
}

export interface Message {
  tone: Tone;
  text: string;
}

export interface Question {
  text: string;
  /** By key. Without them, the answer is a line of text. */
  choices?: Record<string, string>;
  typed: string;
  /** What the action has printed for the mentor to judge. It takes the place of the panes. */
  sheet: string;
  notes: Message[];
}

interface Searchable {
  query: string;
  isTyping: boolean;
  cursor: number;
}

export const NO_SEARCH: Searchable = { query: '', isTyping: false, cursor: 0 };

export interface ListedStudent {
  conversation: Conversation;
  isSkipped: boolean;
  lock?: Lock;
}

export type Chooser = Searchable &
  (
    | { kind: 'students'; status: InboxStatus }
    | { kind: 'remarks'; points: Point[]; chosen: Point[]; before: { draft: Draft; prefersDraft?: boolean } }
    | { kind: 'paragraphs'; paragraphs: Paragraph[] }
  );

export interface StudentList {
  students: ListedStudent[];
  isLoading: boolean;
  at: number;
}

/** What can be scrolled, each by itself. */
export type Page = Tab | 'Help' | 'Sheet';

export interface DeskState {
  size: { columns: number; rows: number };
  visit?: Visit;
  tab: Tab;
  /** The first row in view. */
  scroll: Partial<Record<Page, number>>;
  /** Words that have just been added to the draft. Until the mentor scrolls, it opens there. */
  sought?: string;
  /** The list for `awaiting_mentor` holds the queue too. */
  lists: Partial<Record<InboxStatus, StudentList>>;
  /** In this session, the latest last. */
  skipped: Conversation[];
  chooser?: Chooser;
  showsHelp: boolean;
  question?: Question;
  /** What the mentor's action is doing. Only one runs at a time. */
  busy?: string;
  /** What the last action said. The next key clears it. */
  messages: Message[];
}

/** Decides which keys apply. */
export type Mode = 'desk' | Chooser['kind'] | 'search' | 'help' | 'question' | 'line';

export function initialState(size: DeskState['size']): DeskState {
  return { size, tab: 'Code', scroll: {}, lists: {}, skipped: [], showsHelp: false, messages: [] };
}

export function modeOf({ question, showsHelp, chooser }: DeskState): Mode {
  if (showsHelp) return 'help';
  if (question) return question.choices ? 'question' : 'line';
  if (chooser) return chooser.isTyping ? 'search' : chooser.kind;
  return 'desk';
}

export function pageInFocus({ showsHelp, question, chooser, tab }: DeskState): Page {
  if (showsHelp) return 'Help';
  if (question?.sheet) return 'Sheet';
  return chooser?.kind === 'remarks' ? 'Draft' : tab;
}
