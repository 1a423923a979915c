import { paint, terminalWidth, wrapped } from '../../base/terminal/output.ts';
import { plural } from '../../base/text/format.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { Conversation, Post } from '../../exercism/mentoring/conversation.ts';
import type { Student } from '../../exercism/mentoring/student.ts';
import { describeLock, lockOn } from './locks.ts';

const MINUTES_IN = { day: 24 * 60, hour: 60, minute: 1 };
const MAX_EARLIER_LISTED = 5;
const MAX_FOLDED_LENGTH = 4000;

/** Such as "ada's python/leap". */
export function nameOf({ student, track, exercise }: Conversation): string {
  return `${harmlessLine(student)}'s ${track}/${exercise}`;
}

/** Such as "3 hours". */
export function ageOf(time: string): string {
  const minutes = (Date.now() - Date.parse(time)) / 60_000;
  const [unit, size] = Object.entries(MINUTES_IN).find(([, size]) => minutes >= size) ?? ['minute', 1];
  return plural(Math.max(1, Math.floor(minutes / size)), unit);
}

export function renderTitle(conversation: Conversation): string {
  const facts = [stateOf(conversation), describeLock(lockOn(conversation))].filter(Boolean);
  const title = `${paint('bold', nameOf(conversation))}: ${facts.join('; ')}`;
  return `${wrapped(title)}\n${paint('dim', conversation.url)}`;
}

export function stateOf(conversation: Conversation): string {
  if (conversation.kind === 'request')
    return `asked ${ageOf(conversation.askedAt)} ago${conversation.isFirstTimer ? ', for the first time' : ''}`;
  const { status, updatedAt } = conversation;
  if (status === 'awaiting_mentor') return `your turn for ${ageOf(updatedAt)}`;
  if (status === 'awaiting_student') return `their turn for ${ageOf(updatedAt)}`;
  return status.endsWith('timed_out') ? 'timed out' : 'finished';
}

export function renderHeading(text: string): string {
  return `\n${paint('cyan', `── ${text} ${'─'.repeat(Math.max(2, Math.min(terminalWidth(), 80) - text.length - 4))}`)}`;
}

/** Outside Markdown in colour. Piped, it stays Markdown. */
export async function renderForTerminal(markdown: string, width: number): Promise<string> {
  const text = harmless(markdown).trimEnd();
  if (!process.stdout.isTTY) return text;
  const { renderMarkdown } = await import('../../base/markdown/render.ts');
  const render = async (): Promise<string> => renderMarkdown(text, width);
  // Thousands of nested quotes overflow the parser's stack.
  return render().catch(() => text);
}

/** Markdown behind a bar, so that no line of it can pass for xr's own. */
export async function renderQuoted(markdown: string, width: number = terminalWidth()): Promise<string> {
  const text = await renderForTerminal(markdown, width - 2);
  if (!process.stdout.isTTY) return text.replace(/^/gm, '> ').replace(/^> $/gm, '>');
  const { fold } = await import('../../base/terminal/columns.ts');
  const lines = text.replaceAll('\t', '    ').split('\n');
  // An address that is too long stays whole, so that it can be copied.
  const rows = lines.flatMap((line) =>
    /\s/.test(line.trim()) && line.length < MAX_FOLDED_LENGTH ? fold(line, width - 2) : line,
  );
  return rows.map((row) => paint('dim', '│ ') + row).join('\n');
}

export async function renderPosts(posts: Post[], width: number = terminalWidth()): Promise<string> {
  const rendered = posts.map(async (post) => {
    const body = post.text.trim()
      ? await renderQuoted(post.text, width)
      : paint('dim', 'The student wrote no question.');
    return `${bylineOf(post)}\n${body}`;
  });
  return (await Promise.all(rendered)).join('\n\n');
}

/** The same, with only a line for each post of the mentor's own. */
export async function renderStudentsPosts(posts: Post[]): Promise<string> {
  const rendered = posts.map((post) =>
    post.byStudent ? renderPosts([post]) : `${bylineOf(post)}${paint('dim', ': see `xr thread`')}`,
  );
  return (await Promise.all(rendered)).join('\n\n');
}

function bylineOf({ author, byStudent, iteration, updatedAt }: Post): string {
  const details = `(${byStudent ? 'student' : 'mentor'}), iteration ${iteration}, ${ageOf(updatedAt)} ago`;
  return `${paint('bold', harmlessLine(author))} ${paint('dim', details)}`;
}

/** Empty if the site tells nothing worth showing. */
export async function renderStudent(
  { pronouns, aims, earlier, earlierCount }: Student,
  width?: number,
): Promise<string> {
  const listed = earlier.slice(0, MAX_EARLIER_LISTED);
  const lines = [
    pronouns && `${paint('bold', 'Pronouns:')} ${harmlessLine(pronouns)}`,
    aims && `${paint('bold', 'Aims on this track:')}\n${await renderQuoted(aims, width)}`,
    earlierCount > 0 &&
      paint('bold', `${plural(earlierCount, 'earlier discussion')} with you${listed.length > 0 ? ':' : '.'}`),
    ...listed.map((other) => `  ${other.track}/${other.exercise}, ${ageOf(other.createdAt)} ago: ${stateOf(other)}`),
  ];
  return lines.filter(Boolean).join('\n');
}
