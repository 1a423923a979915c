// For each track: an exercise of our own with as many files as a real download, the track's documented command
// (the baseline), and the real tool alone, with warm caches (the floor).
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { locate } from '../src/base/programs/locate.ts';
import { listFiles } from '../src/base/system/files.ts';
import { lookBehindLauncher } from '../src/run/toolchain/launchers.ts';
import { CACHE, freshFolder, ROOT, writeAll } from './measure.js';

const shell = (script, cwd) => execa('sh', ['-c', script], { cwd });
const bare = (command) => lookBehindLauncher(locate(command));

function fixture(name, count, changes = {}) {
  const dir = join(ROOT, 'test/fixtures', name);
  const names = listFiles(dir).filter((file) => !/metadata\.json|\.needs-packages/.test(file));
  const files = {
    ...Object.fromEntries(names.map((file) => [file, readFileSync(join(dir, file), 'utf8')])),
    ...changes,
  };
  const extras = [
    'README.md',
    'HELP.md',
    '.gitignore',
    'LICENSE',
    ...'abcdefgh'.split('').map((letter) => `${letter}.txt`),
  ];
  for (const extra of extras.slice(0, count - Object.keys(files).length)) files[extra] = '\n';
  return { exercise: name.split('/')[1], files };
}

// The packages that the tracks' exercises list, since installing them is most of the baseline.
const TRACK_PACKAGES = {
  javascript: {
    '@exercism/babel-preset-javascript': '^0.5.1',
    '@exercism/eslint-config-javascript': '^0.8.1',
    '@jest/globals': '^30.3.0',
    '@types/node': '^24.3.0',
    '@types/shelljs': '^0.8.17',
    'babel-jest': '^30.3.0',
    'core-js': '~3.46.0',
    diff: '^8.0.3',
    eslint: '^9.28.0',
    expect: '^29.7.0',
    globals: '^16.3.0',
    jest: '^30.2.0',
  },
  typescript: {
    '@exercism/babel-preset-typescript': '^0.6.0',
    '@exercism/eslint-config-typescript': '^0.8.0',
    '@jest/globals': '^29.7.0',
    '@types/node': '~22.7.6',
    'babel-jest': '^29.7.0',
    'core-js': '~3.38.1',
    eslint: '^9.12.0',
    expect: '^29.7.0',
    jest: '^29.7.0',
    prettier: '^3.3.3',
    tstyche: '^2.1.1',
    typescript: '~5.6.3',
    'typescript-eslint': '^8.10.0',
  },
};

function jestTrack(track, source, count, before) {
  const manifest = JSON.stringify({
    private: true,
    scripts: { test: `${before}jest` },
    devDependencies: TRACK_PACKAGES[track],
  });
  const babel = JSON.stringify({ presets: [`@exercism/babel-preset-${track}`] });
  return {
    ...fixture(`${track}/word-tally`, count, { 'package.json': manifest, 'babel.config.json': babel }),
    source,
    baseline: 'npm install && npm test',
    async floor() {
      const installed = writeAll(freshFolder(), { 'package.json': manifest });
      await shell('npm install', installed);
      return (dir) => {
        symlinkSync(join(installed, 'node_modules'), join(dir, 'node_modules'));
        return shell(`PATH=node_modules/.bin:$PATH; ${before}jest --runInBand --cacheDirectory .jest`, dir);
      };
    },
  };
}

const JAVA_LAUNCHER = `
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.*;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
public class Launch {
  public static void main(String[] args) {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass(args[0]))
      .configurationParameter("junit.jupiter.conditions.deactivate", "*DisabledCondition").build(), listener);
    System.exit(listener.getSummary().getTestsSucceededCount() > 0 && listener.getSummary().getTotalFailureCount() == 0 ? 0 : 1);
  }
}`;
const CATCH = '/usr/include/catch2/catch.hpp';

/** `floor` prepares whatever can be prepared once, and returns the function to time. */
export const EXERCISES = {
  javascript: () => jestTrack('javascript', 'word-tally.js', 12, ''),
  typescript: () => jestTrack('typescript', 'word-tally.ts', 15, 'tsc --skipLibCheck && '),
  python: () => ({
    ...fixture('python/digit-sum', 5),
    source: 'digit_sum.py',
    baseline: 'python3 -m pytest',
    async floor() {
      const python = await bare('python3');
      return (dir) => execa(python, ['-m', 'pytest'], { cwd: dir });
    },
  }),
  rust: () => ({
    ...fixture('rust/digit-sum', 7),
    source: 'src/lib.rs',
    baseline: 'cargo test',
    async floor() {
      const cargo = await bare('cargo');
      const env = { RUSTC: await bare('rustc'), RUSTDOC: await bare('rustdoc') };
      return (dir) => execa(cargo, ['test', '--offline', '--', '--include-ignored'], { cwd: dir, env });
    },
  }),
  go: () => ({
    ...fixture('go/digit-sum', 7),
    source: 'digit_sum.go',
    baseline: 'go test',
    floor: () => (dir) => execa('go', ['test'], { cwd: dir }),
  }),
  cpp: () => ({
    ...fixture('cpp/double-up', 9, { 'test/catch.hpp': readFileSync(CATCH, 'utf8') }),
    source: 'double_up.cpp',
    baseline: 'cmake -S . -B build && make -C build && build/double-up',
    async floor(files) {
      const prepared = writeAll(freshFolder(), files);
      await shell('c++ -std=c++17 -c test/tests-main.cpp', prepared);
      const sources = `double_up_test.cpp double_up.cpp ${prepared}/tests-main.o`;
      return (dir) => shell(`c++ -std=c++17 -DEXERCISM_RUN_ALL_TESTS ${sources} -o t && ./t`, dir);
    },
  }),
  java: () => ({
    ...fixture('java/digit-sum', 10),
    source: 'src/main/java/DigitSum.java',
    async floor() {
      const cache = join(CACHE, 'xr/tracks/java');
      const libraries = readdirSync(cache)
        .map((name) => join(cache, name, 'lib'))
        .filter(existsSync);
      const jars = libraries.find((dir) => readdirSync(dir).some((jar) => jar.includes('assertj')));
      const launcher = writeAll(freshFolder(), { 'Launch.java': JAVA_LAUNCHER });
      const classPath = `-cp '${jars}/*:${launcher}:out'`;
      await shell(`javac ${classPath} Launch.java`, launcher);
      return (dir) =>
        shell(`javac ${classPath} -d out src/*/java/*.java && java ${classPath} Launch DigitSumTest`, dir);
    },
  }),
};
