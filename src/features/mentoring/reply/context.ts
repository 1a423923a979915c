import { harmless, harmlessLine } from '../../../base/text/harmless.ts';
import type { Post } from '../../../exercism/mentoring/conversation.ts';
import { filesToShow } from '../next/code.ts';
import { asSubmitted } from '../subject.ts';

const LAST_POSTS = 3;
const MAX_LINES = 1000;

/** What the mentor needs in view while writing, as plain text: the question, the last posts and the code. */
export async function contextOf(posts: Post[], solutionId: string | undefined): Promise<string> {
  const solution = asSubmitted(solutionId);
  const files = solution ? (await filesToShow(solution)).code : [];
  const thread = posts
    .filter(({ text }, index) => text.trim() && (index === 0 || index >= posts.length - LAST_POSTS))
    .map(
      ({ author, iteration, text }) =>
        `${harmlessLine(author)}, on iteration ${iteration}:\n${text.trim().replace(/^/gm, '  ')}`,
    );
  const code = files.map(({ path, text }) => {
    const lines = text.trimEnd().split('\n').slice(0, MAX_LINES);
    return [`${harmlessLine(path)}:`, ...lines.map((line, index) => `${String(index + 1).padStart(3)}  ${line}`)].join(
      '\n',
    );
  });
  // An editor may obey a modeline near the end of a file, so the last lines are not the student's.
  return `${harmless([...thread, ...code].join('\n\n'))}\n\n\n\n\n`;
}
