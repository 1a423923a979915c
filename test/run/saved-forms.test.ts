import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pythonRunning } from '../support/bare-exercise.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, writeFiles, xrTest } from '../support/xr.ts';

const asUtf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
const withBom = (text) => `\ufeff${text}`;
const withCrlf = (text) => text.replaceAll('\n', '\r\n');
const inCodePage = (text) => Buffer.from(text, 'latin1');

for (const [fixture, file, form, save] of [
  ['javascript/word-tally', 'word-tally.js', 'as UTF-16', asUtf16],
  ['bash/double-up', 'double_up.sh', 'with a byte order mark and with CRLF', (text) => withBom(withCrlf(text))],
  ['bash/double-up', 'double_up.sh', 'as UTF-16 and with CRLF', (text) => asUtf16(text).swap16()],
  ['go/digit-sum', 'digit_sum.go', 'in a legacy code page', (text) => inCodePage(`${text}// café\n`)],
]) {
  (await describeTrack(fixture.split('/')[0]))(fixture, () => {
    test(`passes when saved ${form}, with a warning, and the download keeps its bytes`, async () => {
      const dir = exercise(fixture, { [file]: save });
      const saved = readFileSync(join(dir, file));
      const warnings = [expect.stringContaining(`${file} is saved ${form}`)];
      expect(await xrTest(dir)).toMatchObject({ exitCode: 0, xr: { warnings } });
      expect(readFileSync(join(dir, file))).toEqual(saved);
    });
  });
}

(await describeTrack('python'))('an accented letter keeps its meaning', () => {
  test.each([
    ['in UTF-16', asUtf16, 1],
    ['in a code page', inCodePage, 1],
    ['in a code page that is declared as UTF-8', (text) => inCodePage(`# coding: utf-8\n${text}`), 1],
    ['in a declared code page', (text) => inCodePage(`#!/usr/bin/python\n# -*- coding: latin-1 -*-\n${text}`), 0],
    ['after a mark and CRLF, which Python reads', (text) => withBom(withCrlf(text)), 0],
  ])('%s', async (_, save, warnings) => {
    const result = await xrTest(writeFiles(pythonRunning(`assert 'é' == chr(233)`), { 'probe.py': save }));
    expect(result.exitCode).toBe(0);
    expect(result.xr.warnings).toHaveLength(warnings);
  });
});
