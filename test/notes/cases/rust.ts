export default [
  {
    note: 'rust/luhn',
    remark: 'Let to_digit check and convert',
    triggers: ['fn f() { let digit = c as u32 - 48; }', "fn f() { let digit = c as u32 - '0' as u32; }"],
    ignores: ['fn f() { let digit = c.to_digit(10)?; }'],
  },
  {
    note: 'rust/luhn',
    remark: 'is_numeric accepts more than 0 to 9',
    triggers: [
      'fn f() { if !c.is_numeric() { return false; } }',
      'fn f() { let ok = code.chars().all(char::is_numeric); }',
    ],
    ignores: ['fn f() { if !c.is_ascii_digit() { return false; } }'],
  },
  {
    note: 'rust/luhn',
    remark: 'Skip the spaces without a copy',
    triggers: ['fn f() { let code = code.replace(" ", ""); }', 'fn f() { let code = code.replace(\' \', ""); }'],
    ignores: ["fn f() { let digits = code.chars().filter(|&c| c != ' '); }"],
  },
  {
    note: 'rust/bob',
    remark: 'Ask for the ending with ends_with',
    triggers: [
      "fn f() { let asks = message.chars().last() == Some('?'); }",
      'fn f() { let last = message.trim().chars().last().unwrap(); }',
    ],
    ignores: ["fn f() { let asks = message.ends_with('?'); }"],
  },
  {
    note: 'rust/bob',
    remark: 'Detect yelling without a copy',
    triggers: [
      'fn f() { let yelled = has_letters && message.to_uppercase() == message; }',
      'fn f() { let yelled = message == message.to_uppercase(); }',
    ],
    ignores: ['fn f() { let yelled = !message.contains(char::is_lowercase); }'],
  },
  {
    note: 'rust/bob',
    remark: 'String methods are enough here',
    triggers: ['fn f() { let shout = Regex::new("[A-Z]").unwrap(); }'],
    ignores: ['fn f() { let shout = message.contains(char::is_uppercase); }'],
  },
  {
    note: 'rust/leap',
    remark: 'Say the rule in one expression',
    triggers: [
      'fn f() { if year % 400 == 0 { return true; } year % 4 == 0 && year % 100 != 0 }',
      'fn f() { if year % 4 != 0 { return false; } year % 100 != 0 || year % 400 == 0 }',
    ],
    ignores: ['fn f() { year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) }'],
  },
  {
    note: 'rust/leap',
    remark: 'Show the grouping with parentheses',
    triggers: [
      'fn f() { year % 4 == 0 && year % 100 != 0 || year % 400 == 0 }',
      'fn f() { year % 400 == 0 || year % 4 == 0 && year % 100 != 0 }',
    ],
    ignores: [
      'fn f() { (year % 4 == 0 && year % 100 != 0) || year % 400 == 0 }',
      'fn f() { year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) }',
    ],
  },
  {
    note: 'rust/isogram',
    remark: 'insert already tells you',
    triggers: [
      'fn f() { for c in letters { if seen.contains(&c) { return false; } seen.insert(c); } }',
      'fn f() { if seen.contains(&c) { return false; } else { seen.insert(c); } }',
    ],
    ignores: [
      'fn f() { for c in letters { if seen.contains(&c) { return false; } seen.push(c); } }',
      'fn f() { letters.all(|c| seen.insert(c)) }',
    ],
  },
  {
    note: 'rust/isogram',
    remark: 'A set says what you mean',
    triggers: ['fn f() { let mut counts = HashMap::new(); }'],
    ignores: ['fn f() { let mut seen = HashSet::new(); }'],
  },
  {
    note: 'rust/hamming',
    remark: 'Walk both strands with zip',
    triggers: [
      'fn f() { for i in 0..s1.len() { if a[i] != b[i] { distance += 1; } } }',
      'fn f() { for (i, c) in s1.chars().enumerate() { if s2.chars().nth(i) != Some(c) { n += 1; } } }',
    ],
    ignores: ['fn f() { for (a, b) in s1.chars().zip(s2.chars()) { if a != b { n += 1; } } }'],
  },
  {
    note: 'rust/hamming',
    remark: 'Let count do the counting',
    triggers: ['fn f() { for (a, b) in s1.chars().zip(s2.chars()) { if a != b { n += 1; } } }'],
    ignores: ['fn f() { s1.chars().zip(s2.chars()).filter(|(a, b)| a != b).count() }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'Build the sound piece by piece',
    triggers: ['fn f() { match (n % 3, n % 5) { (0, 0) => "PlingPlang", _ => "" } }'],
    ignores: ['fn f() { if n % 3 == 0 { sounds.push_str("Pling"); } }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'An empty result means no factor',
    triggers: ['fn f() { if n % 3 != 0 && n % 5 != 0 && n % 7 != 0 { return n.to_string(); } }'],
    ignores: ['fn f() { if sounds.is_empty() { return n.to_string(); } }'],
  },
  {
    note: 'rust/anagram',
    remark: 'Case goes beyond ASCII',
    triggers: ['fn f() { let word = word.to_ascii_lowercase(); }'],
    ignores: ['fn f() { let word = word.to_lowercase(); }'],
  },
  {
    note: 'rust/anagram',
    remark: 'Collect straight into the set',
    triggers: [
      'fn f() { let mut found = HashSet::new(); for c in words { if matches(c) { found.insert(*c); } } found }',
    ],
    ignores: ['fn f() { words.iter().copied().filter(|c| matches(c)).collect() }'],
  },
  {
    note: 'rust/grains',
    remark: 'Panic on purpose',
    triggers: ['fn f() { 2u64.pow(s - 1) }', 'fn f() { 1 << (s - 1) }'],
    ignores: [
      'fn f() { assert!((1..=64).contains(&s)); 1 << (s - 1) }',
      'fn f() { match s { 1..=64 => 2u64.pow(s - 1), _ => panic!("no such square") } }',
    ],
  },
  {
    note: 'rust/grains',
    remark: 'Stay with integers',
    triggers: ['fn f() { 2f64.powi(s as i32 - 1) as u64 }'],
    ignores: ['fn f() { 2u64.pow(s - 1) }'],
  },
  {
    note: 'rust/grains',
    remark: 'Name the range',
    triggers: ['fn f() { if s == 0 || s > 64 { panic!("no such square"); } }'],
    ignores: ['fn f() { assert!((1..=64).contains(&s)); }'],
  },
  {
    note: 'rust/clock',
    remark: 'Wrap around with rem_euclid',
    triggers: [
      'fn f() { let minutes = (total % DAY + DAY) % DAY; }',
      'fn f() { while minutes < 0 { minutes += 60; hours -= 1; } }',
      'fn f() { if total < 0 { total += DAY; } }',
    ],
    ignores: ['fn f() { let minutes = total.rem_euclid(DAY); }'],
  },
  {
    note: 'rust/clock',
    remark: 'Derive the comparison',
    triggers: ['impl PartialEq for Clock { fn eq(&self, other: &Self) -> bool { self.minutes == other.minutes } }'],
    ignores: ['#[derive(PartialEq)] pub struct Clock { minutes: i32 }'],
  },
  {
    note: 'rust/clock',
    remark: 'Implement Display',
    triggers: [
      'impl Clock { pub fn to_string(&self) -> String { render(self) } }',
      'impl ToString for Clock { fn to_string(&self) -> String { render(self) } }',
    ],
    ignores: ['impl fmt::Display for Clock { fn fmt(&self, f: &mut Formatter) -> fmt::Result { todo!() } }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'Iterate backwards and collect',
    triggers: ['fn f() { for c in input.chars().rev() { reversed.push(c); } }'],
    ignores: ['fn f() { input.chars().rev().collect() }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'No vector is needed in between',
    triggers: ['fn f() { let mut chars: Vec<char> = input.chars().collect(); chars.reverse(); }'],
    ignores: ['fn f() { input.chars().rev().collect() }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'Inserting at the front moves everything',
    triggers: ['fn f() { for c in input.chars() { reversed.insert(0, c); } }'],
    ignores: ['fn f() { for c in input.chars().rev() { reversed.push(c); } }'],
  },
  {
    note: 'rust/reverse-string',
    remark: 'The return type guides collect',
    triggers: ['pub fn reverse(input: &str) -> String { input.chars().rev().collect::<String>() }'],
    ignores: ['pub fn reverse(input: &str) -> String { input.chars().rev().collect() }'],
  },
  {
    note: 'rust/gigasecond',
    remark: 'Group the digits',
    triggers: ['fn f() { start + Duration::seconds(1000000000) }'],
    ignores: ['fn f() { start + Duration::seconds(1_000_000_000) }'],
  },
  {
    note: 'rust/gigasecond',
    remark: 'Add with the plus operator',
    triggers: ['fn f() { start.checked_add(GIGASECOND).unwrap() }', 'fn f() { start.add(GIGASECOND) }'],
    ignores: ['fn f() { start + GIGASECOND }'],
  },
  {
    note: 'rust/armstrong-numbers',
    remark: 'Count digits with an integer logarithm',
    triggers: ['fn f() { let count = (num as f64).log10() as u32 + 1; }'],
    ignores: ['fn f() { let count = num.checked_ilog10().unwrap_or(0) + 1; }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'There is a formula for each sum',
    triggers: ['fn f() { (1..=n).sum::<u32>().pow(2) }'],
    ignores: ['fn f() { (n * (n + 1) / 2).pow(2) }'],
  },
  {
    note: 'rust/difference-of-squares',
    remark: 'Include the end with ..=',
    triggers: ['fn f() { for i in 1..n + 1 { sum += i; } }', 'fn f() { (1..(n + 1)).sum() }'],
    ignores: ['fn f() { (1..=n).sum() }'],
  },
  {
    note: 'rust/sum-of-multiples',
    remark: 'Visit each number once',
    triggers: [
      'fn f() { multiples.sort(); multiples.dedup(); }',
      'fn f() { if !found.contains(&n) { found.push(n); } }',
    ],
    ignores: ['fn f() { (1..limit).filter(|n| factors.iter().any(|&f| n.is_multiple_of(f))).sum() }'],
  },
  {
    note: 'rust/nth-prime',
    remark: 'Stop at the square root',
    triggers: [
      'fn f() { !(2..n).any(|d| n % d == 0) }',
      'fn f() { for d in 2..n { if n % d == 0 { return false; } } }',
    ],
    ignores: [
      'fn f() { (2..n.isqrt() + 1).all(|d| n % d != 0) }',
      'fn f() { (2..n).take_while(|d| d * d <= n).all(|d| n % d != 0) }',
    ],
  },
  {
    note: 'rust/nth-prime',
    remark: 'An integer square root',
    triggers: ['fn f() { let limit = (n as f64).sqrt() as u32; }'],
    ignores: ['fn f() { let limit = n.isqrt(); }'],
  },
  {
    note: 'rust/prime-factors',
    remark: 'No primality test is needed',
    triggers: ['fn f() { if is_prime(divisor) && n % divisor == 0 { found.push(divisor); } }'],
    ignores: ['fn f() { while n % divisor == 0 { found.push(divisor); n /= divisor; } }'],
  },
  {
    note: 'rust/proverb',
    remark: 'Take neighbours with windows',
    triggers: [
      'fn f() { for i in 0..list.len() - 1 { lines.push(line(list[i], list[i + 1])); } }',
      'fn f() { for i in 1..list.len() { lines.push(line(list[i - 1], list[i])); } }',
    ],
    ignores: ['fn f() { for pair in list.windows(2) { lines.push(line(pair[0], pair[1])); } }'],
  },
  {
    note: 'rust/proverb',
    remark: 'Write into the string you have',
    triggers: ['fn f() { proverb.push_str(&format!("For want of a {a} the {b} was lost.\\n")); }'],
    ignores: ['fn f() { lines.push(format!("For want of a {a} the {b} was lost.")); }'],
  },
  {
    note: 'rust/matching-brackets',
    remark: 'Compare the Option itself',
    triggers: ['fn f() { if stack.is_empty() || stack.pop().unwrap() != c { return false; } }'],
    ignores: ['fn f() { if stack.pop() != Some(c) { return false; } }'],
  },
  {
    note: 'rust/matching-brackets',
    remark: 'A Vec is a stack',
    triggers: ['fn f() { let mut stack = VecDeque::new(); }'],
    ignores: ['fn f() { let mut stack = Vec::new(); }'],
  },
  {
    note: 'rust/collatz-conjecture',
    remark: 'The odd step can overflow',
    triggers: ['fn f() { n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 }; }'],
    ignores: [
      'fn f() { n = n.checked_mul(3)?.checked_add(1)?; }',
      'fn f() { let mut n = start as u128; n = 3 * n + 1; }',
      'fn f() { if n > (u64::MAX - 1) / 3 { return None; } n = 3 * n + 1; }',
    ],
  },
  {
    note: 'rust/acronym',
    remark: 'Split on several characters at once',
    triggers: ['fn f() { let phrase = phrase.replace(\'-\', " "); }'],
    ignores: ["fn f() { let words = phrase.split([' ', '-']); }"],
  },
  {
    note: 'rust/pangram',
    remark: 'A range of letters',
    triggers: ['fn f() { let alphabet = "abcdefghijklmnopqrstuvwxyz"; }'],
    ignores: ["fn f() { ('a'..='z').all(|c| sentence.contains(c)) }"],
  },
  {
    note: 'rust/pangram',
    remark: 'Twenty-six of which letters',
    triggers: ['fn f() { text.chars().filter(|c| c.is_alphabetic()).collect::<HashSet<_>>().len() == 26 }'],
    ignores: [
      'fn f() { text.chars().filter(|c| c.is_ascii_alphabetic()).collect::<HashSet<_>>().len() == 26 }',
      'fn f() { text.chars().filter(|c| c.is_ascii() && c.is_alphabetic()).count() }',
    ],
  },
  {
    note: 'rust/high-scores',
    remark: 'From a reference to a value with copied',
    triggers: [
      'fn f() { self.scores.last().map(|s| *s) }',
      'fn f() { match self.scores.last() { Some(s) => Some(*s), None => None } }',
    ],
    ignores: ['fn f() { self.scores.last().copied() }'],
  },
  {
    note: 'rust/series',
    remark: 'Decide what a length of zero means',
    triggers: ['fn f() { chars.windows(len).map(String::from_iter).collect() }'],
    ignores: ['fn f() { if len == 0 { return Vec::new(); } chars.windows(len).map(String::from_iter).collect() }'],
  },
  {
    note: 'rust/series',
    remark: 'skip starts from the front each time',
    triggers: ['fn f() { (0..count).map(|i| digits.chars().skip(i).take(len).collect()).collect() }'],
    ignores: ['fn f() { (0..count).map(|i| digits[i..i + len].to_string()).collect() }'],
  },
  {
    note: 'rust/space-age',
    remark: 'Write the formula once',
    triggers: ['impl Planet for Mars { fn years_during(d: &Duration) -> f64 { d.years / 1.8808158 } }'],
    ignores: ['impl Planet for Mars { const PERIOD: f64 = 1.8808158; }'],
  },
  {
    note: 'rust/sublist',
    remark: 'Slide along with windows',
    triggers: [
      'fn f() { for i in 0..=whole.len() - part.len() { if &whole[i..i + part.len()] == part { return true; } } }',
    ],
    ignores: ['fn f() { whole.windows(part.len()).any(|run| run == part) }'],
  },
  {
    note: 'rust/sublist',
    remark: 'Compare numbers, not their text',
    triggers: ['fn f() { let text = first.iter().map(i32::to_string).collect::<Vec<_>>().join(","); }'],
    ignores: ['fn f() { whole.windows(part.len()).any(|run| run == part) }'],
  },
  {
    note: 'rust/flower-field',
    remark: 'Index the rows as bytes',
    triggers: ["fn f() { if garden[y].chars().nth(x) == Some('*') { count += 1; } }"],
    ignores: ["fn f() { if garden[y].as_bytes()[x] == b'*' { count += 1; } }"],
  },
  {
    note: 'rust/nucleotide-count',
    remark: 'Build the map in one expression',
    triggers: ["fn f() { let mut counts = HashMap::new(); counts.insert('A', 0); counts.insert('C', 0); }"],
    ignores: ["fn f() { let mut counts = HashMap::from([('A', 0), ('C', 0)]); }"],
  },
  {
    note: 'rust/rna-transcription',
    remark: 'Transcription cannot fail',
    triggers: ['fn f() { Rna::new(&transcribed).unwrap() }'],
    ignores: ['fn f() { Rna(transcribed) }'],
  },
  {
    note: 'rust/rna-transcription',
    remark: 'Keep the field private',
    triggers: ['pub struct Dna(pub String);', 'pub struct Dna { pub strand: String, }'],
    ignores: ['pub struct Dna { strand: String }'],
  },
  {
    note: 'rust/scrabble-score',
    remark: 'A match is a lookup table',
    triggers: ["fn f() { let values = HashMap::from([('a', 1), ('b', 3)]); }"],
    ignores: ["fn f() { match letter { 'a' | 'e' => 1, _ => 0 } }"],
  },
  {
    note: 'rust/scrabble-score',
    remark: 'Mind the sharp s',
    triggers: ['fn f() { word.to_uppercase().chars().map(letter_score).sum() }'],
    ignores: ['fn f() { word.to_ascii_uppercase().chars().map(letter_score).sum() }'],
  },
  {
    note: 'rust/allergies',
    remark: 'Answer one question without the whole list',
    triggers: ['fn f() { self.allergies().contains(allergen) }'],
    ignores: ['fn f() { self.score & *allergen as u32 != 0 }'],
  },
  {
    note: 'rust/allergies',
    remark: 'No transmute is needed',
    triggers: ['fn f() { let allergen: Allergen = unsafe { std::mem::transmute(bit) }; }'],
    ignores: ['fn f() { let allergen = ALLERGENS[index]; }'],
  },
  {
    note: 'rust/binary-search',
    remark: 'Leave the upper bound out',
    triggers: ['fn f() { let mut high = array.len() - 1; }'],
    ignores: ['fn f() { let mut high = array.len(); }'],
  },
  {
    note: 'rust/binary-search',
    remark: 'This looks at every element',
    triggers: [
      'fn f() { array.iter().position(|&item| item == key) }',
      'fn f() { if !array.contains(&key) { return None; } }',
    ],
    ignores: ['fn f() { match key.cmp(&array[middle]) { Ordering::Equal => Some(middle), _ => None } }'],
  },
  {
    note: 'rust/etl',
    remark: 'Lower-case a char directly',
    triggers: ['fn f() { scores.insert(letter.to_lowercase().next().unwrap(), score); }'],
    ignores: ['fn f() { scores.insert(letter.to_ascii_lowercase(), score); }'],
  },
  {
    note: 'rust/grade-school',
    remark: 'Let the collection keep the order',
    triggers: ['fn f() { let mut grades: Vec<u32> = self.roster.keys().copied().collect(); grades.sort(); }'],
    ignores: ['use std::collections::BTreeMap; fn sorted(names: &mut Vec<String>) { names.sort(); }'],
  },
  {
    note: 'rust/grade-school',
    remark: 'Start a grade with or_default',
    triggers: ['fn f() { self.roster.entry(grade).or_insert(Vec::new()).push(name); }'],
    ignores: ['fn f() { self.roster.entry(grade).or_default().push(name); }'],
  },
  {
    note: 'rust/triangle',
    remark: 'Name the sides with a pattern',
    triggers: ['fn f() { if sides[0] + sides[1] < sides[2] { return None; } }'],
    ignores: ['fn f() { let [a, b, c] = sides; if a + b < c { return None; } }'],
  },
  {
    note: 'rust/word-count',
    remark: 'Count with the entry API',
    triggers: [
      'fn f() { if counts.contains_key(&word) { bump(&mut counts, &word); } else { counts.insert(word, 1); } }',
    ],
    ignores: ['fn f() { *counts.entry(word).or_insert(0) += 1; }'],
  },
  {
    note: 'rust/perfect-numbers',
    remark: 'Find the divisors in pairs',
    triggers: [
      'fn f() { let sum: u64 = (1..num).filter(|d| num % d == 0).sum(); }',
      'fn f() { for d in 1..=num / 2 { if num % d == 0 { sum += d; } } }',
    ],
    ignores: [
      'fn f() { let small = (1..num).take_while(|d| d * d <= num); }',
      'fn f() { let small = (1..=num.isqrt()).filter(|d| num % d == 0); }',
    ],
  },
  {
    note: 'rust/roman-numerals',
    remark: 'Drop the underscore from a used name',
    triggers: [
      'impl Display for Roman { fn fmt(&self, _f: &mut Formatter<\'_>) -> Result { write!(_f, "{}", self.0) } }',
    ],
    ignores: ['impl Display for Roman { fn fmt(&self, f: &mut Formatter<\'_>) -> Result { write!(f, "{}", self.0) } }'],
  },
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'Scoped threads can borrow',
    triggers: ['fn f() { let text = chunk.concat(); handles.push(thread::spawn(move || count(&text))); }'],
    ignores: ['fn f() { thread::scope(|scope| { scope.spawn(|| count(chunk)); }); }'],
  },
  {
    note: 'rust/simple-linked-list',
    remark: 'is_empty need not count',
    triggers: ['pub fn is_empty(&self) -> bool { self.len() == 0 }'],
    ignores: [
      'pub fn is_empty(&self) -> bool { self.head.is_none() }',
      'fn push(&mut self) { self.size += 1; } fn is_empty(&self) -> bool { self.len() == 0 }',
    ],
  },
  {
    note: 'rust/eliuds-eggs',
    remark: 'Count the bits yourself',
    triggers: ['fn f() { display_value.count_ones() as usize }'],
    ignores: ['fn f() { (0..u32::BITS).filter(|bit| (display_value >> bit) & 1 == 1).count() }'],
  },
  {
    note: 'rust/clippy',
    remark: 'Silence a lint narrowly',
    triggers: ['#![allow(warnings)]', '#![allow(clippy::all)]'],
    ignores: ['#[allow(clippy::new_without_default)] impl School {}'],
  },
  {
    note: 'rust/expressions',
    remark: 'A condition is already a bool',
    triggers: [
      'fn f() { if sum % 10 == 0 { true } else { false } }',
      'fn f() { if sum % 10 == 0 { return true; } else { return false; } }',
    ],
    ignores: [
      'fn f() { if let Some(1) = first { true } else { false } }',
      'fn f() { if found { count > 1 } else { false } }',
    ],
  },
  {
    note: 'rust/iterators',
    remark: 'Count without collecting',
    triggers: ['fn f() { let vowels = text.chars().filter(is_vowel).collect::<Vec<_>>().len(); }'],
    ignores: [
      'fn f() { let distinct = text.chars().collect::<HashSet<_>>().len(); }',
      'fn f() { let vowels = text.chars().filter(is_vowel).count(); }',
    ],
  },
  {
    note: 'rust/iterators',
    remark: 'This fold has a name',
    triggers: ['fn f() { let total = values.iter().fold(0, |sum, value| sum + value); }'],
    ignores: [
      'fn f() { let number = digits.fold(0, |sum, digit| sum * 10 + digit); }',
      'fn f() { let total: u32 = values.iter().sum(); }',
    ],
  },
  {
    note: 'rust/strings',
    remark: 'From a char to its digit',
    triggers: ['fn f() { let digits = text.chars().map(|c| c.to_string().parse::<u32>().unwrap()); }'],
    ignores: [
      "fn f() { let numbers = text.split(' ').map(|word| word.parse::<u32>().unwrap()); }",
      'fn f() { let digits = text.chars().map(|c| c.to_digit(10).unwrap()); }',
    ],
  },
  {
    note: 'rust/strings',
    remark: 'Compare without making a String',
    triggers: ['fn f() { if result == "".to_string() { return n.to_string(); } }'],
    ignores: ['fn f() { if result.is_empty() { return n.to_string(); } }'],
  },
  {
    note: 'rust/ownership',
    remark: 'Take a slice as the parameter',
    triggers: [
      'fn total(values: &Vec<u32>) -> u32 { values.iter().sum() }',
      'fn has(word: &String, c: char) -> bool { word.contains(c) }',
    ],
    ignores: [
      'fn total(values: &[u32]) -> u32 { values.iter().sum() }',
      'fn grow(values: &mut Vec<u32>) -> usize { values.push(1); values.len() }',
      'impl From<&String> for Name { fn from(text: &String) -> Self { Self(text.clone()) } }',
    ],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Pass errors on with the question mark',
    triggers: [
      'fn f() { let n = match parse(text) { Ok(n) => n, Err(e) => return Err(e), }; }',
      'fn f() { let top = match stack.pop() { Some(top) => top, None => return None }; }',
    ],
    ignores: [
      'fn f() { let n = match parse(text) { Ok(n) => n, Err(_) => return Err(Error::Syntax) }; }',
      'fn f() { let top = match stack.pop() { Some(top) => top, None => return false }; }',
    ],
  },
  {
    note: 'rust/integers',
    remark: "Use the type's own constants",
    triggers: ['fn f() { let mut best = std::u32::MAX; }'],
    ignores: ['fn f() { let mut best = u32::MAX; }'],
  },
  {
    note: 'rust/tidying-up',
    remark: 'Remove the debugging output',
    triggers: [
      'pub fn double(n: u32) -> u32 { println!("n is {n}"); n * 2 }',
      'pub fn double(n: u32) -> u32 { dbg!(n) * 2 }',
    ],
    ignores: [
      'fn main() { println!("{}", double(2)); }',
      'pub fn print_board(board: &Board) { println!("{board}"); }',
      'pub fn label(n: u32) -> String { format!("n is {n}") }',
    ],
  },
];
