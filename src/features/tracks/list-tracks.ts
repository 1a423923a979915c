import type { Adapter } from '../../adapter/index.ts';
import { messageOf, XrError } from '../../base/errors.ts';
import { paint, print, printJson, warn } from '../../base/terminal/output.ts';
import { knownTracks, requireAdapter } from '../../run/registry/registry.ts';
import { findTool } from '../../run/toolchain/find.ts';

interface TrackListing extends Pick<Adapter, 'tests' | 'verified'> {
  slug: string;
  bench: boolean;
  /** Null where xr runs no tests, and so needs no toolchain. */
  installed: boolean | null;
}

const HEADINGS = ['TRACK', 'TESTS', 'BENCH', 'INSTALLED', 'VERIFIED'];

export async function listTracks(json: boolean): Promise<void> {
  const described = (await knownTracks()).map((slug) => describeTrack(slug).catch((error) => warn(messageOf(error))));
  const tracks = (await Promise.all(described)).filter((track) => track !== undefined);
  if (json) printJson(tracks);
  else print(renderTable(tracks));
}

async function describeTrack(slug: string): Promise<TrackListing> {
  const { tests, verified, tools, bench } = await requireAdapter(slug);
  const found = await Promise.all(tools.filter((tool) => !tool.optional).map(findTool));
  const installed = tests === 'none' ? null : !found.some((tool) => tool instanceof XrError);
  return { slug, tests, bench: bench !== undefined, verified, installed };
}

function renderTable(tracks: TrackListing[]): string {
  const word = (value: boolean | null): string => (value === null ? '-' : value ? 'yes' : 'no');
  const rows = tracks.map((track) => [
    track.slug,
    track.tests,
    ...[track.bench, track.installed, track.verified].map(word),
  ]);
  const widths = HEADINGS.map((_, column) => Math.max(...[HEADINGS, ...rows].map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
  return [paint('bold', line(HEADINGS)), ...rows.map(line)].join('\n');
}
