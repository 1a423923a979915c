import { expect, test } from 'vitest';
import { withUnity } from '../support/frameworks.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

// Each fixture doubles a number. Adding two instead passes its first test and fails the second, which is skipped where
// the track skips tests. The third column replaces the doubling with an exit with 0, if the language has one.
const TRACKS = [
  ['arm64-assembly', 'twice.s', 'mov x0, 0; b exit'],
  ['clojure', 'src/twice.clj', '(System/exit 0)'],
  ['cobol', 'src/twice.cob', 'N STOP RUN'],
  ['coffeescript', 'twice.coffee', 'process.exit 0'],
  ['common-lisp', 'twice.lisp', '(sb-ext:exit :code 0)'],
  ['crystal', 'src/twice.cr', 'LibC._exit(0) if n > 0; n'],
  ['d', 'source/twice.d', '{ import core.stdc.stdlib; if (n) exit(0); return 0; }()'],
  ['emacs-lisp', 'twice.el', '(kill-emacs 0)'],
  ['erlang', 'src/twice.erl', 'halt(0)'],
  ['fortran', 'twice.f90', '0; stop'],
  ['free-pascal', 'twice.inc', 'n; halt(0)'],
  ['j', 'twice.ijs', 'exit 0'],
  ['julia', 'twice.jl', 'exit(0)'],
  ['lean', 'Twice.lean', '(← (IO.Process.exit 0 : IO Nat)) + n'],
  ['lua', 'twice.lua', 'os.exit(0)'],
  ['mips', 'impl.mips', 'li $v0, 10\nsyscall'],
  ['moonscript', 'twice.moon', 'os.exit 0'],
  ['nim', 'twice.nim', 'quit(0)'],
  ['ocaml', 'twice.ml', 'ignore n; exit 0'],
  ['odin', 'twice.odin', 'leave(n)'],
  ['powershell', 'Twice.ps1', '[Environment]::Exit(0)'],
  ['prolog', 'twice.pl', 'N, halt(0)'],
  ['pyret', 'twice.arr'],
  ['r', 'twice.R', 'quit(status = 0)'],
  ['racket', 'twice.rkt', '(exit 0)'],
  ['raku', 'lib/Twice.rakumod', '$n; exit 0'],
  ['sml', 'twice.sml', '(OS.Process.exit OS.Process.success; n + 0)'],
  ['tcl', 'twice.tcl', '[exit 0]'],
  ['uiua', 'twice.ua', '&exit 0'],
  ['wren', 'twice.wren', 'Process.exit(0)'],
  ['zig', 'twice.zig', 'if (n > 0) @import("std").process.exit(0) else 0'],
];
const DOUBLING = /\(\* n 2\)|\$?n \* 2|× 2|add w0, w0, w0|add +\$v0, \$a0, \$a0/i;
const addingTwo = (doubling) => doubling.replace(/[*×]/, '+').replace(/(w0|\$a0)$/, '2');

for (const [track, file, exit] of TRACKS) {
  const describeToolchain = await describeTrack(track);
  const library = track === 'arm64-assembly' ? withUnity('vendor') : {};
  const run = (change) => xrTest(exercise(`${track}/twice`, { ...library, [file]: change }));

  describeToolchain(track, () => {
    test('passes a right solution', async () => {
      const result = await run((source) => source);
      expect(result).toMatchObject({ exitCode: 0, status: 'pass', xr: { verdictFrom: 'exit-code' } });
    });

    test('fails a solution that is wrong only in the last test', async () => {
      const result = await run((source) => source.replace(DOUBLING, addingTwo));
      expect(result).toMatchObject({ exitCode: 1, status: 'fail' });
    });

    test('reports a solution that does not compile', async () => {
      const result = await run((source) => `${source}\n        )(\n`);
      expect(result).toMatchObject({ exitCode: 1, status: 'error', xr: { fault: 'compile' } });
    });

    if (!exit) return;
    test('does not pass a solution that exits with 0', async () => {
      const result = await run((source) => source.replace(DOUBLING, () => exit));
      expect(result).toMatchObject({ exitCode: 1, status: 'fail' });
    });
  });
}

const describeProlog = await describeTrack('prolog');
describeProlog('optional tests of a table track', () => {
  test('run on request, and leave the verdict alone', async () => {
    const result = await xrTest(exercise('prolog/twice'), { args: ['--optional'] });
    expect(result).toMatchObject({ exitCode: 0, xr: { optional: [{ status: 'fail' }], optionalNotRun: [] } });
  });
});

const describeTcl = await describeTrack('tcl');
describeTcl('a library that a table track lacks', () => {
  test("is not the student's fault", async () => {
    const result = await xrTest(exercise('tcl/twice', { 'twice.tcl': 'package require absent\n' }));
    expect(result).toMatchObject({ exitCode: 3, error: { code: 'toolchain_missing' } });
  });
});
