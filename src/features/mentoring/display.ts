import { paint, terminalWidth, wrapped } from '../../base/terminal/output.ts';
import { plural } from '../../base/text/format.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { Conversation, Post } from '../../exercism/mentoring/conversation.ts';

const MINUTES_IN = { day: 24 * 60, hour: 60, minute: 1 };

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
  const title = `${paint('bold', nameOf(conversation))}: ${stateOf(conversation)}`;
  return `${wrapped(title)}\n${paint('dim', conversation.url)}`;
}

function stateOf(conversation: Conversation): string {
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

/** Markdown behind a bar, so that no line of it can pass for xr's own. Piped, it stays Markdown. */
export async function renderQuoted(markdown: string): Promise<string> {
  const text = harmless(markdown).trimEnd();
  if (!process.stdout.isTTY) return text.replace(/^/gm, '> ').replace(/^> $/gm, '>');
  const { renderMarkdown } = await import('../../base/markdown/render.ts');
  const render = async (): Promise<string> => renderMarkdown(text, terminalWidth() - 2);
  // Thousands of nested quotes overflow the parser's stack.
  return (await render().catch(() => text)).replace(/^/gm, paint('dim', '│ '));
}

export async function renderPosts(posts: Post[]): Promise<string> {
  const rendered = posts.map(async ({ author, byStudent, iteration, updatedAt, text }) => {
    const details = `(${byStudent ? 'student' : 'mentor'}), iteration ${iteration}, ${ageOf(updatedAt)} ago`;
    const body = text.trim() ? await renderQuoted(text) : paint('dim', 'The student wrote no question.');
    return `${paint('bold', harmlessLine(author))} ${paint('dim', details)}\n${body}`;
  });
  return (await Promise.all(rendered)).join('\n\n');
}
