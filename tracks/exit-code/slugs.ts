/** The tracks of the table. They are listed apart from it, so that no other track has to load it. */
export const TABLE_TRACKS: string[] = `
  8th abap arm64-assembly arturo ballerina batch cairo cfml clojure cobol coffeescript
  common-lisp crystal d dart delphi elm emacs-lisp erlang factor fortran free-pascal
  futhark gleam idris j julia lean lfe lua mips moonscript nim
  objective-c ocaml odin pharo-smalltalk plsql powershell prolog purescript pyret r racket
  raku reasonml red roc sml tcl uiua vimscript vlang wren yamlscript
  zig
`
  .trim()
  .split(/\s+/);
