// Showing and searching notes, with 3,000 of the mentor's own beside the bundled ones.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { freshFolder, isolatedXr, ms, printHeader, printRow, ROOT, race, times, writeAll } from './measure.js';

const NOTES = 3000;
const TRACKS = 30;
// Preloaded, it sends xr down the path that it takes in a terminal, with room enough to need no pager.
const AS_TERMINAL = 'Object.assign(process.stdout, { isTTY: true, rows: 1000, getWindowSize: () => [80, 1000] });';

function manyNotes() {
  const rust = join(ROOT, 'notes/rust');
  const texts = readdirSync(rust).map((file) => readFileSync(join(rust, file)));
  const noteAt = (_, index) => [`track-${index % TRACKS}/topic-${index}.md`, texts[index % texts.length]];
  return writeAll(freshFolder(), Object.fromEntries(Array.from({ length: NOTES }, noteAt)));
}

export async function measureNotes() {
  const { xr, home } = isolatedXr({ XR_NOTES: manyNotes(), NO_COLOR: '', TERM: 'xterm' });
  const asTerminal = ['--require', join(writeAll(home, { 'terminal.cjs': AS_TERMINAL }), 'terminal.cjs')];
  const commands = {
    '`node -e 0`': () => execa(process.execPath, ['-e', '0']),
    '`xr note rust/luhn`, piped': () => xr(['note', 'rust/luhn']),
    '`xr note rust/luhn`, rendered': () => xr(['note', 'rust/luhn'], asTerminal),
    '`xr note search closed form`': () => xr(['note', 'search', 'closed', 'form']),
    '`xr note search the` (in every note)': () => xr(['note', 'search', 'the']),
  };
  const took = await race(commands, 21);
  printHeader('With 3,000 notes', 'Time', 'Over bare Node');
  for (const [name, time] of Object.entries(took)) printRow(name, ms(time), times(time / took['`node -e 0`']));
}
