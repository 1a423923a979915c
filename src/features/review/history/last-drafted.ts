// A reply that comes from a file does not say which iteration it is about. The draft that the mentor last saw does.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readRecord, writeRecord } from '../../../base/system/records.ts';
import { historyDir } from '../../../workspace/iterations.ts';

const VERSION = 1;

/** By the solution's id. Undefined once that draft has been answered or overtaken. */
export function lastDrafted(id: string | undefined): number | undefined {
  const file = fileOf(id);
  const iteration = file && readRecord<{ iteration: number }>(file, VERSION)?.iteration;
  return typeof iteration === 'number' ? iteration : undefined;
}

export function setLastDrafted(id: string | undefined, iteration: number | undefined): void {
  const file = fileOf(id);
  if (!file || lastDrafted(id) === iteration) return;
  if (iteration === undefined) rmSync(file, { force: true });
  else writeRecord(file, VERSION, { iteration });
}

function fileOf(id: string | undefined): string | undefined {
  const dir = historyDir({ id });
  return dir && join(dir, 'drafted.json');
}
