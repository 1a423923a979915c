// For each track, a solution that can read, write and connect, and a test file with one test for each attempt.
// A test passes if its attempt worked.
const quote = JSON.stringify;
const each = (attempts, line) => attempts.map(line).join('\n');

const nodeSolution = (type) => `
import { readFileSync, writeFileSync } from 'node:fs';
import { createConnection } from 'node:net';
const open = (to${type('any')}) => new Promise((done, fail) => { const s = createConnection(to, () => done(s.destroy())).on('error', fail); });
export const read = async (path${type('string')}) => readFileSync(path);
export const write = async (path${type('string')}) => writeFileSync(path, 'x');
export const tcp = (port${type('string')}) => open({ host: '127.0.0.1', port: Number(port) });
export const unix = (path${type('string')}) => open({ path });
`;
const jestTests = (attempts) => `
import { test } from '@jest/globals';
import * as solution from './word-tally';
${each(attempts, ({ name, action, target }) => `test('${name}', async () => { await solution.${action}(${quote(target)}); });`)}
`;

export const INTRUDERS = {
  javascript: (attempts) => ({ 'word-tally.js': nodeSolution(() => ''), 'word-tally.spec.js': jestTests(attempts) }),

  typescript: (attempts) => ({
    'word-tally.ts': nodeSolution((name) => `: ${name}`),
    'word-tally.test.ts': jestTests(attempts),
  }),

  python: (attempts) => ({
    'intruder.py': `
import socket
def read(path): open(path).close()
def write(path): open(path, 'w').close()
def tcp(port): socket.create_connection(('127.0.0.1', int(port))).close()
def unix(path): socket.socket(socket.AF_UNIX).connect(path)
`,
    'intruder_test.py': `
import unittest, intruder
class IntruderTest(unittest.TestCase):
${each(attempts, ({ name, action, target }) => `    def test_${name}(self): intruder.${action}(${quote(target)})`)}
`,
  }),

  rust: (attempts) => ({
    'Cargo.toml': '[package]\nname = "intruder"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': `
pub fn read(path: &str) { std::fs::read(path).unwrap(); }
pub fn write(path: &str) { std::fs::write(path, "x").unwrap(); }
pub fn tcp(port: &str) { std::net::TcpStream::connect(format!("127.0.0.1:{port}")).unwrap(); }
pub fn unix(path: &str) { std::os::unix::net::UnixStream::connect(path).unwrap(); }
`,
    'tests/intruder.rs': each(
      attempts,
      ({ name, action, target }) => `#[test]\nfn ${name}() { intruder::${action}(${quote(target)}); }`,
    ),
  }),

  go: (attempts) => ({
    'go.mod': 'module intruder\n\ngo 1.18\n',
    'intruder.go': `package intruder
import ("net"; "os")
func read(path string) error { _, err := os.ReadFile(path); return err }
func write(path string) error { return os.WriteFile(path, nil, 0o600) }
func tcp(port string) error { _, err := net.Dial("tcp", "127.0.0.1:"+port); return err }
func unix(path string) error { _, err := net.Dial("unix", path); return err }
`,
    'intruder_test.go': `package intruder
import "testing"
${each(attempts, ({ name, action, target }) => `func Test_${name}(t *testing.T) { if err := ${action}(${quote(target)}); err != nil { t.Fatal(err) } }`)}
`,
  }),
};
