import { delimiter } from 'node:path';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, END_MARK, type Entry, eachTestFile, REACHED_END, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [
    {
      name: 'Rscript',
      probe: ['-e', 'writeLines(c(format(getRversion()), paste("library", .libPaths())))'],
      inspect: (output) => ({ reads: output.match(/(?<=^library ).*/gm) ?? [] }),
      install: apt('r-cran-testthat', trackGuide('r')),
      reads: ['/etc/R'],
    },
  ],
  commands: eachTestFile('.R', (file, context) => ({
    args: ['-e', `source(commandArgs(TRUE)[1]); writeLines("${END_MARK}")`, file],
    env: { R_LIBS: context.tool('Rscript')?.reads.join(delimiter) ?? '' },
  })),
  passed: REACHED_END,
  failed: /^(──|--) (Failure|Error|Skip)/m,
  doesNotLoad: /^Error in source\(/m,
  noise: /^Test passed/,
  missing: { sign: /there is no package called .*/, install: 'install.packages("NAME") in R' },
  language: { trackVersion: '4.6', introduced: { '4.4': /could not find function "%\|\|%"/ } },
};

export default exitCodeAdapter(entry);
