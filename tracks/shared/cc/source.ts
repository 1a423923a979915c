const LITERAL_OR_COMMENT = /R"(\w*)\([\s\S]*?\)\1"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[\s\S]*?\*\//g;

/** C or C++ source with its comments blanked, so that every other character keeps its place. */
export function blankComments(source: string): string {
  return source.replace(LITERAL_OR_COMMENT, (text) => (text.startsWith('/') ? text.replace(/[^\n]/g, ' ') : text));
}

/** Finds the line of each offset in a text, counted from 0. The offsets must be asked for in rising order. */
export function lineFinder(text: string): (offset: number) => number {
  let line = 0;
  let reached = 0;
  return (offset) => {
    for (; reached < offset; reached++) if (text[reached] === '\n') line++;
    return line;
  };
}
