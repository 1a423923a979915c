import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'arturo', install: trackGuide('arturo') }],
  activate: replacing(/\b(it|test)\.skip\b/g, '$1'),
  commands: () => [{ does: 'build-and-test', args: ['tester.art'] }],
  passed: /✅/,
  failed: /❌|⏩/,
  pastDownloads: /✅|❌|\b(src|tests)\/\S+\.art/,
};

export default exitCodeAdapter(entry);
