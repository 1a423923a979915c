import { bareExercise } from '../../support/bare-exercise.ts';
import { exercise, writeFiles } from '../../support/xr.ts';

/** A download with the packages of the track's fixture, whose test file imports these names and has these tests. */
export function jestExercise(track, slug, names, solution, tests = '') {
  const [extension, testFile] = track === 'typescript' ? ['ts', `${slug}.test.ts`] : ['js', `${slug}.spec.js`];
  const dir = exercise(`${track}/word-tally`, {
    [`word-tally.${extension}`]: null,
    [testFile.replace(slug, 'word-tally')]: null,
  });
  return writeFiles(dir, {
    '.exercism/metadata.json': JSON.stringify({ track, exercise: slug }),
    '.exercism/config.json': JSON.stringify({ files: { solution: [`${slug}.${extension}`], test: [testFile] } }),
    [`${slug}.${extension}`]: solution,
    [testFile]: `import { expect, it, test } from '@jest/globals';\nimport ${names} from './${slug}';\n${tests}\n`,
  });
}

export function rubyExercise(slug, solution, tests = '') {
  const name = slug.replaceAll('-', '_');
  return bareExercise('ruby', slug, {
    [`${name}.rb`]: solution,
    [`${name}_test.rb`]: `require 'minitest/autorun'\nrequire_relative '${name}'\nclass SomeTest < Minitest::Test\n${tests}\nend\n`,
  });
}
