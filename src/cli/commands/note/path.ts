import { Args } from '@oclif/core';
import { print } from '../../../base/terminal/output.ts';
import { XrCommand } from '../../command.ts';

export default class NotePath extends XrCommand {
  static override summary = 'Print the folder of your own notes, or the file of one note';
  static override examples = ['xr note path', 'xr note path rust/luhn'];
  static override args = { topic: Args.string({ description: 'such as rust/luhn', ignoreStdin: true }) };

  async run(): Promise<void> {
    const { args } = await this.parse(NotePath);
    const { folderOf } = await import('../../../features/notes/library.ts');
    const { requireNotes, resolveTopic } = await import('../../../features/notes/topic.ts');
    print(args.topic === undefined ? folderOf('own') : requireNotes(await resolveTopic(args.topic))[0].path);
  }
}
