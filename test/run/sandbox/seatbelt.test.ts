// There is no Mac in CI, so these hold only the profile's text and what goes into it.
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entriesToHide, listeningPorts, stopsToolchain } from '../../../src/run/sandbox/seatbelt.ts';
import { seatbeltOptions } from '../../../src/run/sandbox/seatbelt-profile.ts';
import { tempDir, writeFiles } from '../../support/xr.ts';

function profileFor(policy, mac = {}) {
  const [, text, ...parameters] = seatbeltOptions({ reads: [], hides: [], writes: [], ...policy }, mac);
  const ruleFor = (path) => {
    const name = parameters.find((parameter) => parameter.endsWith(`=${path}`))?.split('=')[0];
    return text.split('\n').find((line) => line.includes(`"${name}"`));
  };
  return { text, ruleFor, placeOf: (path) => text.indexOf(ruleFor(path)) };
}

test('the profile denies by default, and takes paths only as parameters', () => {
  const odd = '/x") (allow default) ("';
  const { text, ruleFor, placeOf } = profileFor({ reads: ['/tool'], hides: ['/tool/npmrc'], writes: [odd] });
  expect(text).toMatch(/^\(version 1\)\n\(deny default\)/);
  expect(text).not.toMatch(/network|allow default/);
  expect(ruleFor('/private/tmp')).toBeUndefined();
  expect(ruleFor('/tool')).not.toContain('write');
  expect(ruleFor(odd)).toContain('file-write*');
  expect(placeOf('/tool/npmrc')).toBeGreaterThan(placeOf('/tool'));
  for (const line of text.split('\n')) expect(line.split('(').length).toBe(line.split(')').length);
});

test("no sysctl shows another process's arguments, and the compiler's files are read-only", () => {
  const { text, ruleFor } = profileFor({}, { developerFolder: '/Applications/Xcode-beta.app' });
  const prefixes = [...text.matchAll(/sysctl-name-prefix "(.*?)"/g)].map(([, prefix]) => prefix);
  for (const name of ['kern.procargs2', 'kern.proc.all'])
    expect(prefixes.filter((prefix) => name.startsWith(prefix))).toEqual([]);
  expect(text).not.toMatch(/sysctl-read(?! \(sysctl-name)/);
  for (const path of ['/Applications/Xcode-beta.app', '/Library/Preferences/com.apple.dt.Xcode.plist'])
    expect(ruleFor(path)).toMatch(/^\(allow file-read\* file-map-executable \(/);
  expect(text).toMatch(/^\(allow file-read\* \(regex .*xcrun_db/m);
});

test("loopback is open but for the mentor's own servers", () => {
  const netstat = `Active Internet connections (including servers)
Proto Recv-Q Send-Q  Local Address          Foreign Address        (state)
tcp4       0      0  192.0.2.7.50123        192.0.2.9.443          ESTABLISHED
tcp4       0      0  127.0.0.1.5432         *.*                    LISTEN
tcp6       0      0  ::1.5432               *.*                    LISTEN
tcp46      0      0  *.9222                 *.*                    LISTEN
`;
  const rules = profileFor({}, { portsInUse: listeningPorts(netstat) }).text.match(/.*network-outbound.*/g);
  expect(rules).toEqual([
    '(allow network-outbound (remote tcp "localhost:*"))',
    '(deny network-outbound (remote tcp "localhost:5432"))',
    '(deny network-outbound (remote tcp "localhost:9222"))',
  ]);
  expect(listeningPorts('')).toBeUndefined();
});

test("/tmp is open but for the mentor's folders and private files", () => {
  const tmp = writeFiles(tempDir(), { 'project/a': '', secret: '', 'left.txt': '', '.dotnet/shm': '' });
  const modes = { project: 0o755, secret: 0o600, 'left.txt': 0o644, '.dotnet': 0o777 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(tmp, name), mode);
  symlinkSync('/usr', join(tmp, 'link'));
  const hiddenInTmp = entriesToHide(tmp);
  expect(hiddenInTmp).toEqual([join(tmp, 'project'), join(tmp, 'secret')]);
  const copy = join(tmp, 'project/a');
  const { placeOf } = profileFor({ writes: [copy] }, { hiddenInTmp });
  expect(placeOf('/private/tmp')).toBeLessThan(placeOf(hiddenInTmp[0]));
  expect(placeOf(hiddenInTmp[0])).toBeLessThan(placeOf(copy));
});

test.each([
  ['xcrun: error: unable to find utility "clang", not a developer tool or in PATH', true],
  ['error: linking with `cc` failed\n  = note: You have not agreed to the Xcode license agreements.', true],
  ["  Reason: tried: '/opt/x/libz.dylib' (file system sandbox blocked open())", true],
  ['leap.c:3:1: error: expected expression', false],
  ["PermissionError: [Errno 1] Operation not permitted: '/Users/mentor'", false],
])('%j shows a stopped toolchain: %s', (output, expected) => {
  expect(stopsToolchain(output)).toBe(expected);
});
