import type { Context } from '../../src/adapter/index.ts';

const SYSTEM_FOLDER = /^(\/usr)?\/bin\//;

/** A script from the system's packages starts the system's interpreter, even where the mentor has chosen another. */
export function ignoresChosenInterpreter(context: Context, script: string, interpreter: string): boolean {
  const isOfSystem = (tool: string): boolean => SYSTEM_FOLDER.test(context.tool(tool)?.path ?? '');
  return isOfSystem(script) && !isOfSystem(interpreter);
}
