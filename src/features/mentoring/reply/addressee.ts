import { usageError } from '../../../base/errors.ts';
import { advise } from '../../../base/terminal/output.ts';
import { askLine } from '../../../base/terminal/prompt.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import { lastDownloadDir } from '../../../workspace/last-download.ts';
import { lastShown, type Shown } from '../../../workspace/last-shown.ts';
import { solutionHere, titleOf } from '../../../workspace/solution.ts';
import { solutionIfValid } from '../../../workspace/solutions.ts';
import { asUuid } from '../../../workspace/uuid.ts';
import { isAttended } from '../terminal.ts';

interface Option {
  name: string;
  why: string;
  target: string;
}

/** The TARGET of a reply that was given none: the student whom xr showed last. Undefined leaves it to the folder. */
export async function impliedTarget(): Promise<string | undefined> {
  const [shown, here] = [lastShown() ?? lastDownloaded(), solutionHere()];
  const target = shown?.address ?? shown?.solution;
  if (!shown || !target) return undefined;
  const name = harmlessLine(shown.name);
  if (here && (shown.solution ? asUuid(here.id) !== shown.solution : titleOf(here) !== name))
    return choose(
      { name, why: 'which xr showed last', target },
      { name: titleOf(here), why: 'the exercise around this folder', target: asUuid(here.id) ?? here.dir },
    );
  advise(`Using ${name}, which xr showed last.`);
  return target;
}

/** All that a store of the first release tells. */
function lastDownloaded(): Shown | undefined {
  const dir = lastDownloadDir();
  const solution = dir ? solutionIfValid(dir) : undefined;
  return solution && !solution.isOwn ? { name: titleOf(solution), solution: asUuid(solution.id) } : undefined;
}

async function choose(...options: Option[]): Promise<string> {
  if (isAttended()) {
    advise(options.map(({ name, why }, index) => `${index + 1}. ${name}, ${why}`).join('\n'));
    const chosen = options[Number(await askLine('Whom is the reply for? [1/2, or Enter for neither] ')) - 1];
    if (chosen) return chosen.target;
  }
  const ways = options.map(({ name, why, target }) => `For ${name}, ${why}: xr reply ${harmlessLine(target)}`);
  throw usageError(
    'unclear_target',
    ['Nothing was posted, since it is unclear whom the reply is for.', ...ways].join('\n'),
  );
}
