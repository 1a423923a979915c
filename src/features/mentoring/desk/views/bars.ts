import { padTo, truncate, widthOf } from '../../../../base/terminal/columns.ts';
import { paint } from '../../../../base/terminal/output.ts';
import { plural } from '../../../../base/text/format.ts';
import { harmless, harmlessLine } from '../../../../base/text/harmless.ts';
import { summariseTests } from '../../../test/render.ts';
import { stateOf } from '../../display.ts';
import { describeLock, stateOfLock } from '../../locks.ts';
import { nameOfKey } from '../key-binding.ts';
import { bindingsFor, KEY_GROUPS } from '../keys.ts';
import { type DeskState, type Message, modeOf, type Visit } from '../state.ts';
import { proseRows } from './rows.ts';

const MAX_STATUS_ROWS = 6;
const HELP_COLUMN = 76;
const FINDINGS = { counterexample: 'wrong on an untested input', growth: 'grows faster than needed' };
const DOT = ' · ';

/** The right part is kept whole, as far as it leaves the left one half of the row. */
export function spread(left: string, right: string, width: number): string {
  const end = truncate(right, Math.max(width - widthOf(left) - 2, Math.floor(width / 2)));
  const start = truncate(left, width - widthOf(end) - (end ? 2 : 0));
  return start + ' '.repeat(Math.max(0, width - widthOf(start) - widthOf(end))) + end;
}

/** Who and what, with the verdict; then where things stand, with the student's last words. */
export function headerRows({ visit, size: { columns } }: DeskState): string[] {
  if (!visit) return [paint('bold', 'xr next'), ''];
  const { conversation, student, lock, posts } = visit;
  const pronouns = student?.pronouns ? ` (${harmlessLine(student.pronouns)})` : '';
  const exercise = `${conversation.track}/${conversation.exercise}`;
  const verdict = verdictOf(visit);
  const handle = truncate(harmlessLine(conversation.student), Math.max(12, columns - exercise.length - 24));
  const who = `${paint('bold', handle)}${pronouns}${DOT}${paint('bold', exercise)}`;
  const facts = [
    ...(visit.draft?.evidence.measurements ?? []).map(({ kind }) => paint('yellow', FINDINGS[kind])),
    lock && paint(stateOfLock(lock) === 'held' ? 'green' : 'yellow', describeLock(lock)),
    paint('dim', stateOf(conversation)),
    student?.earlierCount && paint('dim', plural(student.earlierCount, 'earlier discussion')),
  ];
  const last = posts?.at(-1);
  const words =
    last?.byStudent && last.text.trim()
      ? `“${inOneLine(last.text)}”`
      : student?.aims && `Aims: ${inOneLine(student.aims)}`;
  const room = Math.max(columns - widthOf(who) - 2, 12);
  return [
    spread(who, truncate(verdict, room), columns),
    truncate([...facts, words].filter(Boolean).join(DOT), columns),
  ];
}

function inOneLine(text: string): string {
  return harmlessLine(text.slice(0, 400).trim().replace(/\s+/g, ' ').replaceAll('**', ''));
}

function verdictOf({ result, isLoading, target }: Visit): string {
  if (!result) return isLoading ? paint('dim', target ? 'testing…' : 'downloading…') : paint('yellow', 'not tested');
  const label = result.status === 'pass' ? paint('green', 'PASS') : paint('red', 'FAIL');
  return `${paint('bold', label)} ${summariseTests(result)}`;
}

/** At least one row: a question, else what an action said or is doing, else news of the student in view. */
export function statusRows(state: DeskState): string[] {
  const { question, messages, busy, chooser, size } = state;
  const rowsFor = (said: Message[]): string[] => {
    const rows = said.flatMap(({ tone, text }) => {
      const colour = ({ error: 'red', warning: 'yellow', result: 'green', advice: undefined } as const)[tone];
      return proseRows(harmless(text).trim(), size.columns).map((row) => (colour ? paint(colour, row) : row));
    });
    return rows.slice(-Math.max(1, Math.min(MAX_STATUS_ROWS, size.rows - 12)));
  };
  if (question) {
    const typed = question.choices ? '' : ` ${question.typed.slice(-Math.floor(size.columns / 2))}▏`;
    return [
      ...rowsFor(question.notes),
      ...proseRows(harmless(question.text) + typed, size.columns).map((row) => paint('bold', row)),
    ];
  }
  const search = chooser && (chooser.isTyping || chooser.query) && `/${chooser.query}${chooser.isTyping ? '▏' : ''}`;
  const last = busy ? paint('dim', `${busy.replace(/…$/, '')}…`.replace(/(\d s|\))…$/, '$1')) : search;
  const news = last || newsOf(state.visit);
  return [...rowsFor(messages), ...(news || messages.length === 0 ? [truncate(news, size.columns)] : [])];
}

function newsOf(visit: Visit | undefined): string {
  if (!visit) return '';
  const { failure, progress, lock, warnings } = visit;
  if (failure) return paint('red', inOneLine(failure));
  if (progress) return paint('dim', progress);
  if (stateOfLock(lock) === 'running-out') return paint('yellow', 'Your lock is running out. Press L to extend it.');
  if (stateOfLock(lock) === 'expired') return paint('yellow', 'Your lock has expired. Press L to take it again.');
  return warnings.length > 0 ? paint('yellow', `Warning (see 3): ${inOneLine(warnings.at(-1) ?? '')}`) : '';
}

/** As many of the keys that work just now as fit, and always the way to all others. */
export function footerRow(state: DeskState): string {
  const mode = modeOf(state);
  const show = ([key, hint]: string[]): string => `${paint('bold', paint('cyan', key ?? ''))} ${hint}`;
  const hints = bindingsFor(mode).flatMap((binding) => {
    const hint = typeof binding.hint === 'function' ? binding.hint(state) : binding.hint;
    return hint && !binding.offBecause?.(state) ? [[nameOfKey(binding), hint]] : [];
  });
  const choices = mode === 'question' ? Object.entries(state.question?.choices ?? {}) : [];
  const isTyping = mode === 'search' || mode === 'line' || mode === 'help';
  const end = isTyping
    ? ''
    : [
        ['?', 'keys'],
        ['q', 'quit'],
      ]
        .map(show)
        .join('  ');
  let row = '';
  for (const hint of [...choices, ...hints].map(show))
    if (widthOf(row + hint + end) + 2 <= state.size.columns) row += `${hint}  `;
  return spread(row.trimEnd(), end, state.size.columns);
}

/** In two columns where there is room. */
export function helpRows(width: number): string[] {
  if (width < 2 * HELP_COLUMN) return helpColumn(width);
  const rows = helpColumn(HELP_COLUMN);
  const half = rows.indexOf('', rows.length / 2 - 3) + 1;
  return Array.from(
    { length: Math.max(half, rows.length - half) },
    (_, row) => padTo((row < half && rows[row]) || '', HELP_COLUMN) + (rows[half + row] ?? ''),
  );
}

function helpColumn(width: number): string[] {
  return Object.entries(KEY_GROUPS).flatMap(([title, bindings]) => [
    paint('bold', title),
    ...bindings.flatMap((binding) =>
      binding.description
        ? truncate(`  ${paint('cyan', nameOfKey(binding).padEnd(9))}${binding.description}`, width)
        : [],
    ),
    '',
  ]);
}
