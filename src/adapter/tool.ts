/** A program that an adapter needs. The core finds it, checks its version and shows it to the sandbox. */
export interface Tool {
  /** What steps and messages call it. */
  name: string;
  /** The executables to look for on the PATH, or absolute paths. The first that is recent enough wins. Default: `name`. */
  commands?: string[];
  /** Arguments that make it describe itself, `--version` by default, or `false` if none do. The answer is cached. */
  probe?: string[] | false;
  /** What the probe's output must match, where an unrelated program has the same name. */
  answers?: RegExp;
  /** Reads the probe's output. By default the first dotted number is the version. */
  inspect?(output: string): ToolFacts;
  minimum?: string;
  /** How to get it: a command or an address. */
  install: string;
  /** The adapter can do without it. */
  optional?: boolean;
  /** Paths outside its own installation that it reads, such as `/etc/php`. Absent ones are ignored. */
  reads?: string[];
}

export interface ToolFacts {
  version?: string;
  /** The real executable, where the command is only a launcher. */
  path?: string;
  /** Folders that the sandbox must show, such as library paths. A change to one renews the cached probe. */
  reads?: string[];
  /** Anything else that the adapter wants to remember. */
  facts?: Record<string, string>;
}

export interface FoundTool extends Required<ToolFacts> {
  name: string;
}
