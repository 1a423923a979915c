export default [
  {
    note: 'go/two-fer',
    remark: 'Write the sentence once',
    triggers: ['package p\nfunc f() {\nif name == "" {\nreturn "One for you, one for me."\n}\n}'],
    ignores: ['package p\nfunc f() {\nif name == "" {\nname = "you"\n}\n}'],
  },
  {
    note: 'go/leap',
    remark: 'Make the grouping visible',
    triggers: ['package p\nfunc f() {\nreturn year%4 == 0 && year%100 != 0 || year%400 == 0\n}'],
    ignores: ['package p\nfunc f() {\nreturn year%4 == 0 && (year%100 != 0 || year%400 == 0)\n}'],
  },
  {
    note: 'go/leap',
    remark: 'Work it out with remainders',
    triggers: ['package p\nfunc f() {\nreturn time.Date(year, 12, 31, 0, 0, 0, 0, time.UTC).YearDay() == 366\n}'],
    ignores: ['package p\nfunc f() {\nreturn year%4 == 0\n}'],
  },
  {
    note: 'go/bob',
    remark: 'Find the question mark with HasSuffix',
    triggers: [
      "package p\nfunc f() {\nreturn remark[len(remark)-1] == '?'\n}",
      'package p\nfunc f() {\nreturn remark[len(remark)-1:] == "?"\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn strings.HasSuffix(remark, "?")\n}'],
  },
  {
    note: 'go/bob',
    remark: 'Trim with TrimSpace',
    triggers: ['package p\nfunc f() {\nremark = strings.Trim(remark, " \\t\\n\\r")\n}'],
    ignores: ['package p\nfunc f() {\nremark = strings.TrimSpace(remark)\n}'],
  },
  {
    note: 'go/raindrops',
    remark: 'Convert the number with strconv.Itoa',
    triggers: [
      'package p\nfunc f() {\nreturn fmt.Sprintf("%d", number)\n}',
      'package p\nfunc f() {\nreturn fmt.Sprintf("%v", number)\n}',
    ],
    ignores: [
      'package p\nfunc f() {\nreturn strconv.Itoa(number)\n}',
      'package p\nfunc f() {\nreturn fmt.Sprintf("%d drops", number)\n}',
    ],
  },
  {
    note: 'go/raindrops',
    remark: 'Add one sound at a time',
    triggers: [
      'package p\nfunc f() {\nif n%3 == 0 && n%5 == 0 {\nreturn "PlingPlang"\n}\n}',
      'package p\nfunc f() {\nswitch {\ncase n%15 == 0:\nreturn "PlingPlang"\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif n%3 == 0 {\nsounds += "Pling"\n}\n}'],
  },
  {
    note: 'go/isogram',
    remark: 'Ask whether it is a letter',
    triggers: [
      "package p\nfunc f() {\nif r == ' ' || r == '-' {\ncontinue\n}\n}",
      "package p\nfunc f() {\nif r != '-' && r != ' ' {\nseen[r] = true\n}\n}",
    ],
    ignores: ['package p\nfunc f() {\nif !unicode.IsLetter(r) {\ncontinue\n}\n}'],
  },
  {
    note: 'go/isogram',
    remark: 'Remember what you have seen',
    triggers: ['package p\nfunc f() {\nif strings.Count(word, string(r)) > 1 {\nreturn false\n}\n}'],
    ignores: ['package p\nfunc f() {\nif seen[r] {\nreturn false\n}\n}'],
  },
  {
    note: 'go/pangram',
    remark: 'Look for the rune itself',
    triggers: ['package p\nfunc f() {\nif !strings.Contains(input, string(letter)) {\nreturn false\n}\n}'],
    ignores: ['package p\nfunc f() {\nif !strings.ContainsRune(input, letter) {\nreturn false\n}\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'Return zero with the error',
    triggers: ['package p\nfunc f() {\nreturn -1, errors.New("strands differ in length")\n}'],
    ignores: ['package p\nfunc f() {\nreturn 0, errors.New("strands differ in length")\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'Index the strings directly',
    triggers: ['package p\nfunc f() {\nleft := strings.Split(a, "")\n}'],
    ignores: ['package p\nfunc f() {\nif a[i] != b[i] {\ndistance++\n}\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'Choose bytes or runes, not both',
    triggers: [
      'package p\nfunc f() {\nfor i, r := range a {\nif r != rune(b[i]) {\nn++\n}\n}\n}',
      'package p\nfunc f() {\nfor i, r := range a {\nif byte(r) != b[i] {\nn++\n}\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nfor i := range len(a) {\nif a[i] != b[i] {\nn++\n}\n}\n}'],
  },
  {
    note: 'go/luhn',
    remark: "Get a digit's value by subtraction",
    triggers: ['package p\nfunc f() {\ndigit, err := strconv.Atoi(string(id[i]))\n}'],
    ignores: ["package p\nfunc f() {\ndigit := int(id[i] - '0')\n}"],
  },
  {
    note: 'go/luhn',
    remark: 'IsDigit accepts more than 0 to 9',
    triggers: [
      'package p\nfunc f() {\nif !unicode.IsDigit(r) {\nreturn false\n}\n}',
      'package p\nfunc f() {\nok := unicode.IsNumber(r)\n}',
    ],
    ignores: ["package p\nfunc f() {\nif r < '0' || r > '9' {\nreturn false\n}\n}"],
  },
  {
    note: 'go/anagram',
    remark: 'Sort the runes with slices.Sort',
    triggers: ['package p\nfunc f() {\nletters := strings.Split(word, "")\nsort.Strings(letters)\n}'],
    ignores: ['package p\nfunc f() {\nletters := []rune(word)\nslices.Sort(letters)\n}'],
  },
  {
    note: 'go/anagram',
    remark: 'Compare with a typed function',
    triggers: ['package p\nfunc f() {\nreturn reflect.DeepEqual(count(a), count(b))\n}'],
    ignores: ['package p\nfunc f() {\nreturn maps.Equal(count(a), count(b))\n}'],
  },
  {
    note: 'go/grains',
    remark: 'Double with a shift',
    triggers: [
      'package p\nfunc f() {\nreturn uint64(math.Pow(2, float64(n-1))), nil\n}',
      'package p\nfunc f() {\nreturn uint64(math.Exp2(float64(n - 1))), nil\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn 1 << (n - 1), nil\n}'],
  },
  {
    note: 'go/grains',
    remark: 'The total is a constant',
    triggers: ['package p\nfunc f() {\nfor i := 1; i <= 64; i++ {\nn, _ := Square(i)\ntotal += n\n}\n}'],
    ignores: ['package p\nfunc f() {\nreturn 1<<64 - 1\n}'],
  },
  {
    note: 'go/clock',
    remark: 'Wrap with % instead of a loop',
    triggers: [
      'package p\nfunc f() {\nfor m < 0 {\nm += 60\nh--\n}\n}',
      'package p\nfunc f() {\nfor m >= 60 {\nm -= 60\nh++\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif m < 0 {\nm += minutesPerDay\n}\n}'],
  },
  {
    note: 'go/difference-of-squares',
    remark: 'Square by multiplying',
    triggers: ['package p\nfunc f() {\nreturn int(math.Pow(float64(sum), 2))\n}'],
    ignores: ['package p\nfunc f() {\nreturn sum * sum\n}'],
  },
  {
    note: 'go/difference-of-squares',
    remark: 'Replace the loops with formulas',
    triggers: ['package p\nfunc f() {\nfor i := 1; i <= n; i++ {\nsum += i\n}\n}'],
    ignores: ['package p\nfunc f() {\nreturn n * (n + 1) / 2\n}'],
  },
  {
    note: 'go/reverse-string',
    remark: 'Avoid a new string for each character',
    triggers: ['package p\nfunc f() {\nfor _, r := range input {\nout = string(r) + out\n}\n}'],
    ignores: ['package p\nfunc f() {\nreturn string(runes)\n}'],
  },
  {
    note: 'go/reverse-string',
    remark: 'The standard library can do the swapping',
    triggers: ['package p\nfunc f() {\nrunes[i], runes[j] = runes[j], runes[i]\n}'],
    ignores: ['package p\nfunc f() {\nslices.Reverse(runes)\n}'],
  },
  {
    note: 'go/scrabble-score',
    remark: 'Build the table once',
    triggers: [
      "package p\nfunc f() {\nvalues := map[rune]int{'A': 1, 'B': 3}\n}",
      'package p\nfunc f() {\nvalues := map[string]int{"A": 1, "B": 3}\n}',
    ],
    ignores: [
      "package p\nvar values = map[rune]int{'A': 1, 'B': 3}",
      'package p\nfunc f() {\nvalues := map[rune]int{}\n}',
    ],
  },
  {
    note: 'go/scrabble-score',
    remark: 'Work with runes',
    triggers: [
      'package p\nfunc f() {\nfor _, r := range word {\nscore += values[strings.ToUpper(string(r))]\n}\n}',
      'package p\nfunc f() {\nletters := strings.Split(word, "")\n}',
    ],
    ignores: ['package p\nfunc f() {\nscore += values[unicode.ToUpper(r)]\n}'],
  },
  {
    note: 'go/gigasecond',
    remark: 'Make the big number readable',
    triggers: ['package p\nfunc f() {\nreturn t.Add(1000000000 * time.Second)\n}'],
    ignores: [
      'package p\nfunc f() {\nreturn t.Add(1_000_000_000 * time.Second)\n}',
      'package p\nfunc f() {\nreturn t.Add(1e9 * time.Second)\n}',
    ],
  },
  {
    note: 'go/gigasecond',
    remark: 'Use a constant for the duration',
    triggers: [
      'package p\nfunc f() {\nd, _ := time.ParseDuration("1000000000s")\n}',
      'package p\nfunc f() {\nd := time.Duration(math.Pow(10, 9)) * time.Second\n}',
    ],
    ignores: ['package p\nconst gigasecond = 1e9 * time.Second'],
  },
  {
    note: 'go/gigasecond',
    remark: 'Stay with time.Time',
    triggers: ['package p\nfunc f() {\nreturn time.Unix(t.Unix()+1e9, 0)\n}'],
    ignores: ['package p\nfunc f() {\nreturn t.Add(gigasecond)\n}'],
  },
  {
    note: 'go/collatz-conjecture',
    remark: 'Put the condition in the for',
    triggers: ['package p\nfunc f() {\nfor {\nif n == 1 {\nbreak\n}\nn = next(n)\n}\n}'],
    ignores: ['package p\nfunc f() {\nfor n != 1 {\nn = next(n)\n}\n}'],
  },
  {
    note: 'go/parallel-letter-frequency',
    remark: 'Wait for the result, not for the clock',
    triggers: ['package p\nfunc f() {\ngo count(text)\ntime.Sleep(10 * time.Millisecond)\n}'],
    ignores: ['package p\nfunc f() {\nwg.Wait()\n}'],
  },
  {
    note: 'go/errors',
    remark: 'Format the error with fmt.Errorf',
    triggers: ['package p\nfunc f() {\nreturn errors.New(fmt.Sprintf("bad square %d", n))\n}'],
    ignores: ['package p\nfunc f() {\nreturn fmt.Errorf("bad square %d", n)\n}'],
  },
  {
    note: 'go/errors',
    remark: 'Give the error a message',
    triggers: [
      'package p\nfunc f() {\nreturn 0, errors.New("")\n}',
      'package p\nfunc f() {\nreturn 0, errors.New("error")\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn 0, errors.New("strands differ in length")\n}'],
  },
  {
    note: 'go/conditionals',
    remark: 'Return the boolean directly',
    triggers: [
      'package p\nfunc f() {\nif n > 1 {\nreturn true\n} else {\nreturn false\n}\n}',
      'package p\nfunc big(n int) bool {\nif n > 1 {\nreturn true\n}\nreturn false\n}',
    ],
    ignores: [
      'package p\nfunc f(n int) bool {\nif n > 1 {\nreturn true\n} else if g(n) {\nreturn h(n)\n}\nreturn false\n}',
      'package p\nfunc has(ns []int) bool {\nfor _, n := range ns {\nif n > 1 {\nreturn true\n}\n}\nreturn false\n}',
      'package p\nfunc f() {\nif n > 1 {\nreturn true\n} else if n < -1 {\nreturn odd(n)\n}\n}',
    ],
  },
  {
    note: 'go/conditionals',
    remark: 'Leave out the comparison with true or false',
    triggers: [
      'package p\nfunc f() {\nif ok == true {\nn++\n}\n}',
      'package p\nfunc f() {\nif seen[r] == false {\nn++\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif !seen[r] {\nn++\n}\n}'],
  },
  {
    note: 'go/strings',
    remark: 'Say ReplaceAll',
    triggers: ['package p\nfunc f() {\nid = strings.Replace(id, " ", "", -1)\n}'],
    ignores: [
      'package p\nfunc f() {\nid = strings.Replace(id, " ", "", 1)\n}',
      'package p\nfunc f() {\nid = strings.ReplaceAll(id, " ", "")\n}',
    ],
  },
  {
    note: 'go/strings',
    remark: 'Compare without case using EqualFold',
    triggers: [
      'package p\nfunc f() {\nsame := strings.ToLower(a) == strings.ToLower(b)\n}',
      'package p\nfunc f() {\nother := strings.ToLower(a) != strings.ToLower(b)\n}',
    ],
    ignores: ['package p\nfunc f() {\nyelling := strings.ToUpper(a) == a\n}'],
  },
  {
    note: 'go/strings',
    remark: 'Print straight into the builder',
    triggers: ['package p\nfunc f() {\nb.WriteString(fmt.Sprintf("%d bottles", n))\n}'],
    ignores: ['package p\nfunc f() {\nfmt.Fprintf(&b, "%d bottles", n)\n}'],
  },
  {
    note: 'go/regexp',
    remark: 'Compile the pattern once',
    triggers: [
      'package p\nfunc f() {\nre := regexp.MustCompile(`[a-z]+`)\n}',
      'package p\nfunc f() {\nre := regexp.MustCompile("[a-z]+")\n}',
    ],
    ignores: [
      'package p\nvar word = regexp.MustCompile(`[a-z]+`)',
      'package p\nfunc f() {\nre := regexp.MustCompile(pattern)\n}',
      'package p\nfunc f() {\nre := regexp.MustCompile("^" + prefix)\n}',
    ],
  },
  {
    note: 'go/regexp',
    remark: 'Use MustCompile for a fixed pattern',
    triggers: ['package p\nfunc f() {\nre, _ := regexp.Compile(`[a-z]+`)\n}'],
    ignores: ['package p\nfunc f() {\nre, err := regexp.Compile(pattern)\n}'],
  },
  {
    note: 'go/maps',
    remark: 'A missing key already counts as zero',
    triggers: [
      'package p\nfunc f() {\nif _, ok := counts[w]; ok {\ncounts[w]++\n} else {\ncounts[w] = 1\n}\n}',
      'package p\nfunc f() {\nif _, ok := counts[w]; !ok {\ncounts[w] = 1\n} else {\ncounts[w]++\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif _, ok := counts[w]; ok {\ncounts[w]++\n} else {\nreturn err\n}\n}'],
  },
  {
    note: 'go/slices',
    remark: 'Leave out the blank value in range',
    triggers: ['package p\nfunc f() {\nfor i, _ := range items {\nuse(i)\n}\n}'],
    ignores: [
      'package p\nfunc f() {\nfor i := range items {\nuse(i)\n}\n}',
      'package p\nfunc f() {\nfor _, item := range items {\nuse(item)\n}\n}',
    ],
  },
  {
    note: 'go/slices',
    remark: 'Sort with slices.Sort',
    triggers: ['package p\nfunc f() {\nsort.Slice(rs, func(i, j int) bool {\nreturn rs[i] < rs[j]\n})\n}'],
    ignores: [
      'package p\nfunc f() {\nsort.Slice(ps, func(i, j int) bool {\nreturn ps[i].age < ps[j].age\n})\n}',
      'package p\nfunc f() {\nsort.Slice(rs, func(i, j int) bool {\nreturn rs[i] > rs[j]\n})\n}',
    ],
  },
  {
    note: 'go/naming',
    remark: 'Give the receiver a short name',
    triggers: [
      'package p\nfunc (this *Clock) String() string {\nreturn ""\n}',
      'package p\nfunc (self Clock) Add(m int) Clock {\nreturn self\n}',
    ],
    ignores: ['package p\nfunc (c Clock) String() string {\nreturn ""\n}'],
  },
];
