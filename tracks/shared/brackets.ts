/** The offset just after the bracket that closes the one at `open`, in code whose comments and literals are blanked out. */
export function endOfBrackets(code: string, open: number): number {
  let depth = 0;
  for (let index = open; index < code.length; index++) {
    if ('({['.includes(code.charAt(index))) depth++;
    else if (')}]'.includes(code.charAt(index)) && --depth === 0) return index + 1;
  }
  return code.length;
}
