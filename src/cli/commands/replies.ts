import { Args, Flags } from '@oclif/core';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class Replies extends XrCommand {
  static override summary = 'Search the paragraphs that you wrote in replies';
  static override description = 'The latest come first. To use one again: xr reply --insert WORDS';
  static override examples = ['xr replies', 'xr replies early return', 'xr replies early return --save'];
  static override strict = false;
  static override args = { words: Args.string({ description: 'that a paragraph must all hold', ignoreStdin: true }) };
  static override flags = {
    save: Flags.boolean({ summary: "Make the latest match a remark in its exercise's note", exclusive: ['json'] }),
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Replies);
    const { showParagraphs } = await import('../../features/mentoring/paragraphs.ts');
    await showParagraphs(argv.join(' '), flags);
  }
}
