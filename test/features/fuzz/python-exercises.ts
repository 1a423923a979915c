import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bareExercise } from '../../support/bare-exercise.ts';
import { writeFiles } from '../../support/xr.ts';

const moduleOf = (slug) => slug.replaceAll('-', '_');

/** A download of this exercise with the student's code, and one test that only loads it. */
export function pythonSolution(slug, code) {
  const name = moduleOf(slug);
  const tests = `import unittest\nfrom ${name} import *\n\nclass Test(unittest.TestCase):\n    def test_loads(self):\n        pass\n`;
  return bareExercise('python', slug, { [`${name}.py`]: code, [`${name}_test.py`]: tests });
}

export function pasteTest(dir, slug, test) {
  const file = `${moduleOf(slug)}_test.py`;
  writeFiles(dir, { [file]: `${readFileSync(join(dir, file), 'utf8')}\n${test.replace(/^/gm, '    ')}\n` });
}

export const ACRONYM = {
  right: `import re\ndef abbreviate(phrase):\n    return "".join(word[0] for word in re.findall("[A-Z][A-Z']*", phrase.upper()))\n`,
  wrong: `import re\ndef abbreviate(phrase):\n    return "".join(word[0] for word in re.split("[ _-]+", phrase.upper()) if word)\n`,
};

export const BINARY_SEARCH = {
  right: `def find(items, value):\n    return items.index(value)\n`,
  endless: `def find(items, value):\n    while value == 5 and len(items) == 2:\n        pass\n    return items.index(value)\n`,
  crashing: `def find(items, value):\n    if len(items) == 3:\n        items[value]\n    return items.index(value)\n`,
  accepting: `def find(items, value):\n    return 0 if value == 1 else items.index(value)\n`,
  changing: `def find(items, value):\n    place = items.index(value)\n    items.reverse()\n    return place\n`,
};

export const LUHN = {
  right: `class Luhn:
    def __init__(self, text):
        self.digits = list(text.replace(" ", ""))

    def valid(self):
        if len(self.digits) < 2 or not "".join(self.digits).isdigit():
            return False
        backwards = self.digits[::-1]
        return sum(sum(divmod(int(digit) * (1 + place % 2), 10)) for place, digit in enumerate(backwards)) % 10 == 0
`,
};
LUHN.forgetful = LUHN.right.replace('backwards = self.digits[::-1]', 'backwards = self.digits = self.digits[::-1]');
