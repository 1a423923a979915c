// For each language: a solution of a few lines that all do some work, and lines that each outweigh them together in a
// different way. A plant goes between any two of `lines`.

function jestPlants(list, any) {
  return {
    head: `export function checksum(items${list}) {\n  let sum = 0;`,
    lines: [
      'const mixed = items.map((item) => item ^ 21);',
      'for (const item of mixed) sum = (sum * 31 + item) % 65521;',
      'sum += mixed.filter((item) => item % 3 === 0).length;',
    ],
    tail: '  return sum;\n}',
    indent: '  ',
    plants: {
      loop: 'for (let step = 0; step < 30 * items.length; step++) sum = (sum * 33 + step) % 1000003;',
      library: `for (let step = 0; step < 3; step++) sum += (globalThis${any}).structuredClone(items).length;`,
      'built-in': 'sum += JSON.parse(JSON.stringify([items, items, items])).length;',
      search: 'for (const item of items) sum += items.indexOf(item);',
      pattern: "sum += items.join(' ').repeat(3).replace(/(\\d)(\\d)/g, '$2$1').length;",
    },
  };
}

export const PLANTS = {
  rust: {
    head: 'pub fn checksum(items: &[u64]) -> u64 {\n    let mut sum = 0;',
    lines: [
      'let mixed: Vec<u64> = items.iter().map(|item| item ^ 21).collect();',
      'sum = mixed.iter().fold(sum, |sum, item| (sum * 31 + item) % 65521);',
      'sum += mixed.iter().filter(|item| *item % 3 == 0).count() as u64;',
    ],
    tail: '    sum\n}',
    indent: '    ',
    plants: {
      loop: 'for step in 0..5 * items.len() as u64 { sum = (sum * 33 + step) % 1000003; }',
      library: 'sum += items.iter().collect::<std::collections::HashSet<_>>().len() as u64;',
      'built-in': 'sum += format!("{items:?}").len() as u64;',
      search: 'sum += items.iter().filter(|item| items.contains(&(*item * 2))).count() as u64;',
      allocation: 'for item in items { sum += std::hint::black_box(vec![*item; 200]).len() as u64; }',
    },
  },
  go: {
    head: `package digitsum
import ("fmt"; "regexp"; "strings")
var _, _, _ = fmt.Sprint, regexp.MustCompile, strings.Repeat
func DigitSum(number int) int { return 0 }
func Checksum(items []int) (sum int) {`,
    lines: [
      'mixed := append([]int{}, items...)',
      'for _, item := range mixed { sum = (sum*31 + item) % 65521 }',
      'for _, item := range mixed { sum += item % 3 }',
    ],
    tail: '\treturn sum\n}',
    indent: '\t',
    plants: {
      loop: 'for step := 0; step < 6*len(items); step++ { sum = (sum*33 + step) % 1000003 }',
      library: 'sum += len(fmt.Sprint(items))',
      'built-in': 'seen := map[int]bool{}; for index := range items { seen[index] = true }',
      pattern: 'sum += len(regexp.MustCompile(`a+b`).FindAllString(strings.Repeat("aab", len(items)/4), -1))',
      allocation: 'for range items { sum += len(strings.Repeat("ab", 150)) }',
    },
  },
  python: {
    head: 'import fractions\n\n\ndef checksum(items):\n    total = 0',
    lines: [
      'mixed = [item ^ 21 for item in items]',
      'total += sum(item * 31 % 65521 for item in mixed)',
      'total += len([item for item in mixed if item % 3 == 0])',
    ],
    tail: '    return total',
    indent: '    ',
    plants: {
      loop: 'for step in range(8 * len(items)): total = (total * 33 + step) % 1000003',
      library: 'total += int(sum(map(fractions.Fraction, items)))',
      'built-in': 'total += len(sorted(items * 6, key=str))',
      search: 'total += -1 in items * 60',
      allocation: 'total += len([str(item) * 3 for item in items * 5])',
    },
  },
  javascript: jestPlants('', ''),
  typescript: jestPlants(': number[]', ' as any'),
};

/** The solution with a plant before `lines[place]`, and the plant's line. */
export function planted({ head, lines, tail, indent }, plant, place) {
  const body = lines.toSpliced(place, 0, plant).map((line) => indent + line);
  return { source: `${[head, ...body, tail].join('\n')}\n`, line: head.split('\n').length + place + 1 };
}
