import type { Context, Step, Tool } from '../../src/adapter/index.ts';

// The executable's own path skips launchers, and a virtual environment needs the installation it was made from.
// Naming the folders of pip and pytest renews the answer when one is installed.
const DESCRIBE_ITSELF = `import json, os, platform, site, sys
from importlib.machinery import PathFinder
folders = [path for path in [site.getusersitepackages(), *sys.path] if path.endswith("-packages")]
has = lambda name: PathFinder.find_spec(name, folders) is not None
print(json.dumps({
    "version": platform.python_version(),
    "path": sys.executable,
    "reads": [sys.prefix, sys.base_prefix, *(os.path.join(folder, name) for folder in folders for name in ("pip", "pytest"))],
    "facts": {
        "userPackages": site.getusersitepackages(),
        "hasPip": "yes" if has("pip") else "",
        "pytestFolders": "\\n".join(folders) if has("pytest") else "",
    },
}))`;

export const PYTHON: Tool = {
  name: 'python',
  commands: ['python3', 'python'],
  probe: ['-I', '-c', DESCRIBE_ITSELF],
  inspect: (output) => JSON.parse(/^\{.*\}/m.exec(output)?.[0] ?? '{}'),
  minimum: '3.8',
  install: 'sudo apt install python3 (or see https://www.python.org/downloads/)',
};

/** Runs a script of `tracks/python/harness/`. Isolated mode keeps the student's folder off the import path. */
export function harnessStep(context: Context, title: string, script: string, args: string[]): Step {
  const flags = ['-I', '-B', '-X', 'utf8'];
  return {
    kind: 'run',
    title,
    command: PYTHON.name,
    args: [...flags, context.harness(`python/harness/${script}`), ...args],
  };
}
