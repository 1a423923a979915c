import { Args } from '@oclif/core';
import { XrCommand } from '../../command.ts';

export default class NoteList extends XrCommand {
  static override summary = 'List the notes and where each comes from';
  static override examples = ['xr note list', 'xr note list rust'];
  static override args = { track: Args.string({ description: 'only this track, or general', ignoreStdin: true }) };

  async run(): Promise<void> {
    const { args } = await this.parse(NoteList);
    const { showNoteList } = await import('../../../features/notes/list.ts');
    await showNoteList(args.track);
  }
}
