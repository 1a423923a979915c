import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry } from './shared/exit-code/entry.ts';

const GET_OCAML = apt('ocaml-dune libounit-ocaml-dev libbase-ocaml-dev', 'opam install dune ounit2 base');

export const entry: Entry = {
  verified: true,
  tools: [
    { name: 'dune', install: GET_OCAML },
    { name: 'ocamlc', install: GET_OCAML, reads: ['/etc/ocamlfind.conf'] },
  ],
  commands: () => [
    { does: 'build', args: ['build', '--root', '.', './test.exe'] },
    { program: './_build/default/test.exe', args: ['-runner', 'sequential'] },
  ],
  passed: /^Ran: [1-9]\d* tests in.*\nOK$/m,
  noise: /^(Raised|Called|Re-raised) (at|from|by) |^[=-]{20}|^File ".*\.log"|\(in the log\)/,
  missing: { sign: /Library "[\w.-]+" not found/, install: `${GET_OCAML}, and any other that the dune file names` },
  language: { trackVersion: '5.4', introduced: {} },
};

export default exitCodeAdapter(entry);
