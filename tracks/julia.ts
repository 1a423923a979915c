import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { END_MARK, type Entry, eachTestFile, REACHED_END, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'julia', install: trackGuide('julia') }],
  commands: eachTestFile('runtests.jl', (file) => ({
    does: 'build-and-test',
    args: ['--startup-file=no', '-e', `include(abspath(popfirst!(ARGS))); println("${END_MARK}")`, file],
  })),
  passed: REACHED_END,
  doesNotLoad: /^ERROR: LoadError: (ParseError|syntax:)/m,
  noise: /^\s+(Stacktrace:|\[\d+\] |@ .*(stdlib|\.\/\w+\.jl|none):?)/,
  missing: {
    sign: /Package \w+ not found/,
    install: "the sandbox shows only Julia's own library, so follow HELP.md",
  },
};

export default exitCodeAdapter(entry);
