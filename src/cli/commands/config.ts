import { Args } from '@oclif/core';
import { usageError } from '../../base/errors.ts';
import { XrCommand } from '../command.ts';
import { jsonFlag } from '../flags.ts';

export default class Config extends XrCommand {
  static override summary = "Get, set, unset or list xr's settings";
  static override description =
    "An XR_* variable takes precedence over xr's settings, and they over the official client's. The token is always " +
    "shown masked. `xr config set token` without a value reads it from the terminal or stdin, which keeps it out of the shell's history.";
  static override examples = [
    'xr config set token',
    'xr config set workspace ~/exercism',
    'xr config get timeout',
    'xr config unset timeout',
    'xr config list',
  ];
  // The parser's own complaints quote the argument, which may be the token.
  static override strict = false;
  static override usage = 'config [get NAME | set NAME VALUE | unset NAME | list [--json]]';
  static override args = {
    action: Args.string({ description: 'get, set, unset or list', default: 'list', ignoreStdin: true }),
    name: Args.string({ description: 'a setting', ignoreStdin: true }),
    value: Args.string({ description: 'its new value', ignoreStdin: true }),
  };
  static override flags = jsonFlag;

  async run(): Promise<void> {
    const { args, argv, flags } = await this.parse(Config);
    const settings = await import('../../features/config/configure.ts');
    const is = (action: string, mostArguments: number): boolean =>
      args.action === action && argv.length <= mostArguments;
    if (is('list', 1)) settings.printSettings(flags.json);
    else if (flags.json) throw usageError('usage', '--json goes with: xr config list');
    else if (is('get', 2)) settings.printSetting(settings.settingNamed(args.name));
    else if (is('set', 3)) await settings.setSetting(settings.settingNamed(args.name), args.value);
    else if (is('unset', 2)) await settings.unsetSetting(settings.settingNamed(args.name));
    else throw usageError('usage', `Usage: xr ${Config.usage}\n${settings.adviceOn(args.action)}`);
  }
}
