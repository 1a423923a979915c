// Prints the tables of docs/performance.md. Usage: npm run perf -- [--rounds N] [TRACK | a name in OVERHEADS]...
import { parseArgs } from 'node:util';
import { measureContainer } from './container.js';
import { measureDrafts } from './draft.js';
import { EXERCISES } from './exercises.js';
import { measureNext } from './next.js';
import { measureNotes } from './notes.js';
import { measureSandbox, measureScale, measureStartUp } from './overheads.js';
import { measureRedraw } from './redraw.js';
import { measureVerdicts } from './verdict.js';

const OVERHEADS = {
  'start-up': measureStartUp,
  sandbox: measureSandbox,
  scale: measureScale,
  notes: measureNotes,
  container: measureContainer,
  draft: measureDrafts,
  next: measureNext,
  redraw: measureRedraw,
};
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const isChosen = (name) => positionals.length === 0 || positionals.includes(name);

const tracks = Object.keys(EXERCISES).filter(isChosen);
if (tracks.length > 0) await measureVerdicts(tracks, Number(values.rounds));
for (const name of Object.keys(OVERHEADS).filter(isChosen)) await OVERHEADS[name]();
