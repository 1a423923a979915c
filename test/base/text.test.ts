import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { decodeText } from '../../src/base/text/decode.ts';
import { harmless, harmlessJson, harmlessLine } from '../../src/base/text/harmless.ts';

const TEXT = '# Café “x” — 5 €\nnext\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['Windows-1252', Buffer.from('# Caf\xe9 \x93x\x94 \x97 5 \x80\nnext\n', 'latin1')],
])('%s reads like a clean file', (_name, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('no control character survives, and JSON keeps its meaning', () => {
  const text = fc.string({
    unit: fc.constantFrom('\x1b', '[', '3', 'm', ']', '\x07', '\r', '\n', '\x9b', '\u202e', 'é'),
  });
  fc.assert(
    fc.property(text, (value) => {
      expect(harmless(value) + harmlessJson(value)).not.toMatch(/[\x1b\x07\r\x9b\u202e]/);
      expect(harmlessLine(value)).not.toContain('\n');
      expect(JSON.parse(harmlessJson(value))).toBe(value);
    }),
  );
});

test('versions compare by number', () => {
  expect([isAtLeast('1.10', '1.9'), isAtLeast('1.9.9', '1.10'), isAtLeast('2', '2.0.0')]).toEqual([true, false, true]);
});

test('every direction mark is made visible', () => {
  expect(harmless('a\u200eb\u200fc\u061cd\u2067')).toBe(String.raw`a\u200eb\u200fc\u061cd\u2067`);
  expect(harmlessJson('\u061c')).toBe(String.raw`"\u061c"`);
  expect(harmless('שלום 👩\u200d💻')).toBe('שלום 👩\u200d💻');
});
