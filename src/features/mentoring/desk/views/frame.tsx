import { Box, renderToString, Text } from 'ink';
import type { ReactElement } from 'react';
import { truncate, widthOf } from '../../../../base/terminal/columns.ts';
import { paint } from '../../../../base/terminal/output.ts';
import type { Desk } from '../desk.ts';
import type { DeskState } from '../state.ts';
import { footerRow, headerRows, statusRows } from './bars.ts';
import { isWide, type Pane, panesOf } from './panes.ts';

const SMALLEST = { columns: 40, rows: 10 };

/**
 * The whole screen as rows. Ink lays it out, but does not paint it: for a screen as tall as the terminal it would erase
 * the terminal and its scrollback at every key, and where `CI` is set it would paint nothing.
 */
export async function drawFrame(state: DeskState): Promise<{ rows: string[]; extents: Desk['extents'] }> {
  const { columns, rows } = state.size;
  if (columns < SMALLEST.columns || rows < SMALLEST.rows)
    return { rows: [truncate('Too small. q quits.', columns)], extents: {} };
  const [header, bottom] = [headerRows(state), [...statusRows(state), footerRow(state)]];
  const height = Math.max(2, rows - header.length - bottom.length);
  const panes = await panesOf(state, height);
  const frame = (
    <Box flexDirection="column" width={columns}>
      <Rows rows={header} />
      <Box flexDirection={isWide(state) ? 'row' : 'column'} height={height}>
        {panes.map((pane, index) => (
          <PaneView key={pane.scrolled?.[0] ?? 'list'} pane={pane} isBeside={index > 0 && isWide(state)} />
        ))}
      </Box>
      <Rows rows={bottom} />
    </Box>
  );
  const extents = Object.fromEntries(panes.flatMap(({ scrolled }) => (scrolled ? [scrolled] : [])));
  return { rows: renderToString(frame, { columns }).split('\n').slice(0, rows), extents };
}

function PaneView({ pane, isBeside }: { pane: Pane; isBeside: boolean }): ReactElement {
  const divider = Array.from({ length: pane.height + 1 }, (_, row) => paint('dim', row === 0 ? '─┬─' : ' │'));
  return (
    <Box height={pane.height + 1} flexShrink={0}>
      {isBeside && <Rows rows={divider} width={3} />}
      <Rows rows={[titleRow(pane), ...pane.rows]} width={pane.width} />
    </Box>
  );
}

function titleRow({ title, position, width }: Pane): string {
  const end = position && widthOf(title + position) + 2 <= width ? ` ${position}` : '';
  const start = truncate(title.endsWith(' ') || !title ? title : `${title} `, width - widthOf(end));
  return start + paint('dim', '─'.repeat(Math.max(0, width - widthOf(start + end))) + end);
}

/** Each row is a text of its own, so that Ink remembers its width while it scrolls. */
function Rows({ rows, width }: { rows: string[]; width?: number }): ReactElement {
  return (
    <Box flexDirection="column" width={width} flexShrink={0}>
      {rows.map((row, index) => (
        <Text key={index} wrap="truncate">
          {row || ' '}
        </Text>
      ))}
    </Box>
  );
}
