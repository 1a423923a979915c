import { advise, paint, print, printJson } from '../../base/terminal/output.ts';
import { renderTable } from '../../base/terminal/table.ts';
import { localTime } from '../../base/text/format.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { restoreAllFolders } from '../../target/restore.ts';
import { knownTrack } from '../tracks/known-track.ts';
import { type Download, downloads } from './downloads.ts';

const HEADINGS = ['DOWNLOADED', 'STUDENT', 'EXERCISE', 'ITER.', 'VERDICT'];
const MAX_HANDLE_LENGTH = 20;

/** Lists the downloaded solutions of one track or of all, newest first. */
export async function listDownloads(word: string | undefined, json: boolean): Promise<void> {
  await restoreAllFolders();
  const all = downloads();
  const track =
    word &&
    (await knownTrack(
      word,
      all.map((download) => download.track),
    ));
  const shown = all.filter((download) => !track || download.track === track);
  if (json) printJson(shown);
  else if (shown.length > 0) print(renderTable(HEADINGS, shown.map(rowFor)));
  else advise(`No ${track ? `${track} ` : ''}solution has been downloaded. To download one: xr UUID`);
}

function rowFor({ downloadedAt, student, isOwn, track, exercise, iterations, verdict }: Download): string[] {
  const name = harmlessLine(isOwn ? '(you)' : (student ?? '-'));
  return [
    localTime(downloadedAt) ?? '-',
    name.length > MAX_HANDLE_LENGTH ? `${name.slice(0, MAX_HANDLE_LENGTH - 1)}…` : name,
    `${track}/${exercise}`,
    String(iterations || '-'),
    verdictCell(verdict),
  ];
}

function verdictCell(verdict: Download['verdict']): string {
  if (!verdict) return paint('dim', 'not tested');
  const label = verdict.status === 'pass' ? paint('green', 'PASS') : paint('red', 'FAIL');
  return `${label} ${/^\d+ of \d+/.exec(verdict.summary)?.[0] ?? ''}`.trimEnd();
}
