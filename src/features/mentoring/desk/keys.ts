import { stateOfLock } from '../locks.ts';
import * as drafting from './actions/drafting.ts';
import * as moves from './actions/moves.ts';
import * as outside from './actions/outside.ts';
import * as replying from './actions/replying.ts';
import * as students from './actions/students.ts';
import {
  firstOf,
  isBusy,
  type KeyBinding,
  needsDiscussion,
  needsDownload,
  needsDraft,
  needsStudent,
} from './key-binding.ts';
import { type DeskState, type Mode, TABS } from './state.ts';

const LISTS: Mode[] = ['students', 'remarks', 'paragraphs'];
const PAGES: Mode[] = ['desk', 'help', 'question'];
const EVERYWHERE: Mode[] = [...PAGES, ...LISTS, 'search', 'line'];
const LOCK_HINTS = { none: 'question (locks)', held: undefined, 'running-out': 'extend lock', expired: 'lock again' };

const when =
  (hint: string, applies: (state: DeskState) => unknown) =>
  (state: DeskState): string | undefined =>
    applies(state) ? hint : undefined;

// biome-ignore format: a table reads best with one key to a row
/** Every key of the desk. The footer, the help and the manual's list come from here. */
export const KEY_GROUPS: Record<string, KeyBinding[]> = {
  Reply: [
    { keys: ['L'], modes: ['desk'], description: "Lock the request and show its question; extend or retake the lock", hint: ({ visit }) => LOCK_HINTS[stateOfLock(visit?.lock)],
      offBecause: firstOf(needsStudent, ({ visit }) => (visit?.conversation.kind === 'request' ? undefined : 'Only a request takes a lock.')), run: replying.lock },
    { keys: ['D'], modes: ['desk'], description: "Paste a discussion's download line", hint: when('download line', ({ visit }) => visit?.failure && !visit.code), offBecause: needsDiscussion, run: students.pasteDownloadLine },
    { keys: ['r'], modes: ['desk'], description: 'Reply: see the final text, then say yes', hint: 'reply', offBecause: needsStudent, run: (desk) => replying.reply(desk, false) },
    { keys: ['e'], modes: ['desk'], description: 'Edit the reply first', hint: 'edit', offBecause: needsStudent, run: (desk) => replying.reply(desk, true) },
    { keys: ['p'], modes: ['desk'], description: 'Pick remarks', hint: 'pick', offBecause: needsDraft, run: drafting.openPicker },
    { keys: ['U'], modes: ['desk'], description: 'Use your reply to a similar solution', hint: when('reuse reply', drafting.hasSimilarReply), offBecause: needsDraft, run: drafting.reuse },
    { keys: ['w'], modes: ['desk', 'students'], description: 'Search the words that you have sent', offBecause: isBusy, run: drafting.openParagraphs },
    { keys: ['b'], modes: ['desk'], description: 'Benchmark, and offer the result for the draft', hint: when('benchmark', ({ tab }) => tab === 'Bench'), offBecause: needsDraft, run: drafting.bench },
    { keys: ['n'], modes: ['desk'], description: "Edit the exercise's note", hint: when('edit note', ({ tab }) => tab === 'Note'), offBecause: needsStudent, run: drafting.editNote },
    { keys: ['N'], modes: ['desk'], description: 'Nothing to do: pass the turn', hint: when('pass turn', replying.isMentorsTurn), offBecause: needsDiscussion, run: replying.nothingToDo },
    { keys: ['A'], modes: ['desk'], description: 'Amend your last post', hint: when('amend', (state) => !replying.isMentorsTurn(state)), offBecause: needsDiscussion, run: replying.amend },
    { keys: ['F'], modes: ['desk'], description: 'Finish the discussion', hint: 'finish', offBecause: firstOf(needsDiscussion, replying.isFinished), run: replying.finish },
  ],
  Students: [
    { keys: ['s'], modes: ['desk'], description: 'Skip this student', hint: 'skip', offBecause: needsStudent, run: students.skipStudent },
    { keys: ['l', '/'], modes: ['desk'], description: 'List the students; / searches them', hint: 'list', offBecause: isBusy, run: (desk, key) => students.openList(desk, key === '/') },
    { keys: ['u'], modes: ['desk', 'students'], description: 'Undo the last skip', hint: when('undo skip', ({ skipped }) => skipped.length), offBecause: isBusy, run: students.undoSkip },
    { keys: ['R'], modes: ['desk', 'students'], description: 'Ask Exercism again', hint: when('refresh', ({ visit, chooser }) => (chooser ? !visit : visit?.failure)), offBecause: isBusy, run: students.refresh },
    { keys: ['o'], modes: ['desk'], description: 'Open the page in the browser', hint: 'browser', offBecause: needsStudent, run: outside.openPage },
    { keys: ['E'], modes: ['desk'], description: 'Open the solution in the editor', offBecause: needsDownload, run: outside.openInEditor },
    { keys: ['!'], modes: ['desk'], description: "Start a shell in the solution's folder", offBecause: needsDownload, run: outside.openShell },
  ],
  Lists: [
    { keys: ['space'], modes: ['remarks'], description: 'Add or drop a remark', hint: 'add or drop', run: drafting.togglePoint },
    { keys: ['enter'], modes: ['students'], description: 'Open a student, keep the remarks, or insert a paragraph', hint: 'open', offBecause: isBusy, run: students.openChosen },
    { keys: ['enter'], modes: ['remarks'], hint: 'keep', run: drafting.keepPoints },
    { keys: ['enter'], modes: ['paragraphs'], hint: 'insert', offBecause: needsDraft, run: drafting.insertParagraph },
    { keys: ['S'], modes: ['paragraphs'], description: "Save a paragraph as a remark in its exercise's note", hint: 'save as remark', offBecause: isBusy, run: drafting.saveParagraph },
    { keys: ['enter'], modes: ['search'], hint: ({ chooser }) => (chooser?.kind === 'students' ? 'open' : 'done'), run: students.endSearch },
    { keys: ['enter'], modes: ['line'], hint: 'done', run: (desk) => desk.answer(desk.state.question?.typed ?? '') },
    { keys: ['/'], modes: LISTS, description: 'Search', hint: 'search', run: moves.startSearch },
    { keys: ['tab', 'shift-tab', 'right', 'left'], modes: ['students', 'search'], description: 'Waiting, their turn, finished', hint: when('next list', ({ chooser }) => chooser?.kind === 'students'), run: students.switchList },
    { keys: ['escape'], modes: EVERYWHERE, description: 'Go back, and change nothing', hint: when('back', ({ visit, chooser, question, showsHelp }) => showsHelp || (question ? !question.choices : chooser && (visit || chooser.query))), run: moves.goBack },
  ],
  View: [
    { keys: TABS.map((_, index) => String(index + 1)), shown: `1-${TABS.length}`, modes: ['desk'], description: TABS.join(', '), run: (desk, key) => moves.showTab(desk, Number(key) - 1) },
    { keys: ['tab', 'shift-tab', 'right', 'left'], shown: 'Tab ← →', modes: ['desk'], description: 'The next or previous of those', run: moves.switchTab },
    { keys: Object.keys(moves.STEPS), shown: 'j k ↓ ↑', modes: [...PAGES, ...LISTS, 'search'], description: 'Scroll; also Space, PgDn, PgUp, g, G', hint: when('scroll', ({ question, showsHelp }) => question?.sheet || showsHelp), run: moves.move },
    { keys: ['J', 'K'], shown: 'J K', modes: ['desk', 'remarks'], description: 'Scroll the draft', hint: when('scroll draft', ({ chooser }) => chooser), run: moves.scrollDraft },
    { keys: [']', '['], shown: '] [', modes: ['desk'], description: 'The next or previous marked line', run: moves.jumpToMark },
    { keys: ['?'], modes: [...PAGES, ...LISTS], description: 'List the keys', run: (desk) => desk.update({ showsHelp: !desk.state.showsHelp }) },
    { keys: ['q'], modes: [...PAGES, ...LISTS], description: 'Leave', run: moves.leave },
    { keys: ['ctrl-c'], modes: EVERYWHERE, run: () => process.emit('SIGINT') },
    { keys: ['ctrl-z'], modes: EVERYWHERE, run: (desk) => desk.screen.suspend() },
    { keys: ['ctrl-l'], modes: EVERYWHERE, run: (desk) => desk.screen.repaint() },
  ],
};

export function bindingsFor(mode: Mode): KeyBinding[] {
  return Object.values(KEY_GROUPS).flatMap((group) => group.filter(({ modes }) => modes.includes(mode)));
}
