import type { Context, Tool } from '../../src/adapter/index.ts';

export const GOFMT: Tool = { name: 'gofmt', probe: false, install: 'https://go.dev/doc/install', optional: true };

export const GO: Tool = {
  name: 'go',
  probe: ['env', 'GOVERSION', 'GOROOT'],
  // The `go` on the PATH may only hand over to the toolchain that the mentor's GOTOOLCHAIN names.
  inspect: (output) => {
    const [, version, root] = /^(?:devel )?go(\d+(?:\.\d+)+).*\r?\n(.+)/m.exec(output) ?? [];
    return root ? { version, path: `${root}/bin/go${process.platform === 'win32' ? '.exe' : ''}`, reads: [root] } : {};
  },
  // The first release whose test binaries mark their own lines.
  minimum: '1.20',
  install: 'https://go.dev/doc/install',
};

/** Only the race detector needs it. */
export const C_COMPILER: Tool = {
  name: 'cc',
  commands: ['gcc', 'clang'],
  probe: false,
  install: 'sudo apt install gcc',
  optional: true,
};

/** Holds for every `go` command: no other toolchain, no workspace, no version control, no C compiler. */
export const ISOLATED_ENVIRONMENT = {
  GOTOOLCHAIN: 'local',
  GOWORK: 'off',
  GOVCS: '*:off',
  CGO_ENABLED: '0',
  GO111MODULE: 'on',
};

/** The environment of a `compile` step. `modules` is the folder of downloaded dependencies, if there are any. */
export function buildEnvironment(context: Context, modules?: string): Record<string, string> {
  return {
    ...ISOLATED_ENVIRONMENT,
    // Without a folder for settings, Go starts no telemetry process and opens nothing that a run has left there.
    HOME: '',
    APPDATA: '',
    GOENV: 'off',
    GOPROXY: 'off',
    GOFLAGS: '-buildvcs=false',
    GOCACHE: context.cache.path('build'),
    GOMODCACHE: modules ?? context.cache.path('no-modules'),
  };
}
