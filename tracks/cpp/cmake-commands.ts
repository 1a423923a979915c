export interface CmakeCommand {
  name: string;
  /** With single blanks between them. */
  args: string;
}

const COMMAND = /(\w+)\s*\(((?:"[^"]*"|[^()"])*)\)/g;

/** Undefined if anything but plain commands and line comments is there. */
export function parseCommands(cmakeLists: string): CmakeCommand[] | undefined {
  const text = cmakeLists.replace(/#(?!\[=*\[).*/g, '');
  if (text.replace(COMMAND, '').trim() !== '') return undefined;
  return [...text.matchAll(COMMAND)].map(([, name = '', args = '']) => ({
    name,
    args: args.trim().replace(/\s+/g, ' '),
  }));
}

/** The commands that run, given which conditions hold. Undefined if an `if` and its `endif` do not match. */
export function takeBranches(
  commands: CmakeCommand[],
  holds: (condition: string) => boolean,
): CmakeCommand[] | undefined {
  const open: ('waiting' | 'taken' | 'done')[] = [];
  const taken: CmakeCommand[] = [];
  for (const command of commands) {
    const { name, args } = command;
    if (name === 'if') open.push('waiting');
    if (!['if', 'elseif', 'else', 'endif'].includes(name)) {
      if (open.every((state) => state === 'taken')) taken.push(command);
      continue;
    }
    const state = open.pop();
    if (!state) return undefined;
    if (name === 'endif') continue;
    if (state !== 'waiting') open.push('done');
    else open.push(name === 'else' || holds(args) ? 'taken' : 'waiting');
  }
  return open.length === 0 ? taken : undefined;
}
