import { Help, type Interfaces } from '@oclif/core';

const USAGE = [
  ['$ xr UUID', 'Download a solution and run all of its tests'],
  ['$ xr COMMAND', 'Run one of the commands below'],
  ['$ xr help COMMAND', 'Show its flags, with examples'],
];

/** oclif's help, led by `xr UUID`, which is no command, and without the topics that are commands too. */
export default class XrHelp extends Help {
  constructor(...args: ConstructorParameters<typeof Help>) {
    super(...args);
    // oclif compiles every line as a template, which only a plugin's might be.
    const { render } = this;
    this.render = (text) => (text.includes('<%') ? render(text) : text);
  }

  protected override get sortedTopics(): Interfaces.Topic[] {
    return super.sortedTopics.filter(({ name }) => !this.config.findCommand(name));
  }

  override formatRoot(): string {
    const usage = this.renderList(USAGE, { indentation: 2, spacer: '\n' });
    return `${this.wrap(this.config.pjson.description, 0)}\n\n${this.section('USAGE', usage)}`;
  }
}
