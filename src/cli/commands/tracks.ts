import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class Tracks extends XrCommand {
  static override summary = 'List the tracks and what xr can do on each';
  static override description =
    'TESTS says whether results are per test or rest on an exit code. INSTALLED is about your toolchain (`xr doctor TRACK` has the fix). VERIFIED means that the adapter has been run on a real toolchain.';
  static override examples = ['xr tracks', 'xr tracks --json'];
  static override flags = jsonFlag;

  async run(): Promise<void> {
    const { flags } = await this.parse(Tracks);
    const { listTracks } = await import('../../features/tracks/list-tracks.ts');
    await listTracks(flags.json);
  }
}
