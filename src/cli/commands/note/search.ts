import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../../command.ts';

export default class NoteSearch extends XrCommand {
  static override summary = 'Find the notes that hold all of some words';
  static override examples = ['xr note search closed form', 'xr note search rust unwrap'];
  static override strict = false;
  static override args = {
    words: Args.string({ description: "in a note's name or text, in any case", required: true, ignoreStdin: true }),
  };
  static override flags = { all: Flags.boolean({ summary: 'List every match, not only the best 20' }) };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(NoteSearch);
    const { showSearch } = await import('../../../features/notes/search.ts');
    await showSearch(argv.join(' '), flags.all);
  }
}
