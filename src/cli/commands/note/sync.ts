import { XrCommand } from '../../command.ts';

export default class NoteSync extends XrCommand {
  static override summary = "Fetch or update the community's notes";
  static override description = 'Needs git. The address is the community-notes setting.';
  static override examples = ['xr note sync'];

  async run(): Promise<void> {
    await this.parse(NoteSync);
    const { syncCommunityNotes } = await import('../../../features/notes/sync.ts');
    await syncCommunityNotes();
  }
}
