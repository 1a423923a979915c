import { Flags } from '@oclif/core';
import { print } from '../../base/terminal/output.ts';
import { splitAtDoubleDash } from '../arguments.ts';
import { XrCommand } from '../command.ts';

export default class Complete extends XrCommand {
  static override summary = 'Print the completions of the last word, for the function from xr init';
  static override examples = ['xr complete -- note rust/'];
  static override hidden = true;
  static override flags = {
    'new-word': Flags.boolean({ summary: 'Add an empty last word, which Windows PowerShell cannot pass' }),
  };

  async run(): Promise<void> {
    const [own, words] = splitAtDoubleDash(this.argv);
    const { flags } = await this.parse(Complete, own);
    if (flags['new-word']) words.push('');
    const { completions } = await import('../shell/completions.ts');
    for (const word of await completions(words, this.config.commands)) print(word);
  }
}
