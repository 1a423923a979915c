// Turns rows of a terminal, with their colour sequences, into an SVG that plays without scripts.
const CELL = { width: 8.4, height: 18 };
const MARGIN = 14;
const COLOURS = { 31: 'red', 32: 'green', 33: 'yellow', 34: 'blue', 35: 'magenta', 36: 'cyan' };
const STYLE = `
text{font-family:Menlo,Consolas,"DejaVu Sans Mono",monospace;font-size:14px;fill:#d8dee9;white-space:pre}
.red{fill:#ff7b72}.green{fill:#7ee787}.yellow{fill:#e3b341}.blue{fill:#79c0ff}.magenta{fill:#d2a8ff}.cyan{fill:#56d4dd}
.bold{font-weight:700}.dim{fill-opacity:.6}`;

/** Each frame is `{ rows, seconds }`. A viewer that does not animate shows the frame numbered `still`. */
export function animatedSvg(frames, { columns, rows, title, still }) {
  const [width, height] = [Math.ceil(columns * CELL.width) + 2 * MARGIN, rows * CELL.height + 2 * MARGIN];
  const lines = [...new Set(frames.flatMap((frame) => frame.rows))].filter(Boolean);
  const total = frames.reduce((sum, { seconds }) => sum + seconds, 0);
  let elapsed = 0;
  const steps = frames.map(({ seconds }, index) => {
    const step = `${((100 * elapsed) / total).toFixed(2)}%{transform:translateY(${(still - index) * height}px)}`;
    elapsed += seconds;
    return step;
  });
  const place = (line, top) => (line ? `<use href="#l${lines.indexOf(line)}" y="${top}"/>` : '');
  const film = frames.map((frame, index) =>
    frame.rows.map((line, row) => place(line, (index - still) * height + MARGIN + row * CELL.height + 13)).join(''),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img">
<title>${title}</title>
<style>${STYLE}
@keyframes play{${steps.join('')}}
@media (prefers-reduced-motion:no-preference){#film{animation:play ${total.toFixed(1)}s step-end infinite}}
</style>
<defs>
${lines.map((line, index) => `<text id="l${index}" x="${MARGIN}" xml:space="preserve">${spans(line)}</text>`).join('\n')}
</defs>
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
<g id="film">
${film.join('\n')}
</g>
</svg>
`;
}

function spans(line) {
  let state = {};
  const pieces = line.split(/\x1b\[([\d;]*)m/).map((piece, index) => {
    if (index % 2 === 1) state = piece.split(';').map(Number).reduce(apply, state);
    if (index % 2 === 1 || !piece) return '';
    const text = piece.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const classes = Object.values(state).filter(Boolean).join(' ');
    return classes ? `<tspan class="${classes}">${text}</tspan>` : text;
  });
  return pieces.join('');
}

function apply(state, code) {
  if (code === 0) return {};
  if (code === 1 || code === 2 || code === 22) return { ...state, weight: { 1: 'bold', 2: 'dim' }[code] };
  return (code >= 30 && code <= 39) || code >= 90 ? { ...state, colour: COLOURS[30 + (code % 10)] } : state;
}

/** tmux carries a colour over the end of a row. This makes each row stand alone. */
export function selfContainedRows(capture) {
  let open = '';
  return capture.split('\n').map((row) => {
    const whole = open + row;
    open = (whole.match(/\x1b\[[\d;]*m/g) ?? []).join('').replace(/^.*\x1b\[0m/, '');
    return row.replace(/\x1b\[[\d;]*m/g, '').trim() ? whole : '';
  });
}
