import { Args } from '@oclif/core';
import { print } from '../../base/terminal/output.ts';
import { XrCommand } from '../command.ts';
import { SHELL_SCRIPTS } from '../shell/scripts.ts';

type Shell = keyof typeof SHELL_SCRIPTS;

export default class Init extends XrCommand {
  static override summary = "Print a function for your shell's start-up file";
  static override description =
    "With it, a download leaves the shell in the solution's folder, and Tab completes commands, flags, keywords, tracks and note topics.";
  static override examples = [
    { description: 'In ~/.bashrc:', command: 'eval "$(xr init bash)"' },
    { description: 'In ~/.zshrc:', command: 'eval "$(xr init zsh)"' },
    { description: 'In ~/.config/fish/config.fish:', command: 'xr init fish | source' },
    { description: "In PowerShell's $PROFILE:", command: 'xr init powershell | Out-String | Invoke-Expression' },
  ];
  static override args = {
    shell: Args.string({
      description: 'your shell',
      options: Object.keys(SHELL_SCRIPTS),
      required: true,
      ignoreStdin: true,
    }),
  };

  async run(): Promise<void> {
    const { args } = await this.parse(Init);
    print(SHELL_SCRIPTS[args.shell as Shell]);
  }
}
