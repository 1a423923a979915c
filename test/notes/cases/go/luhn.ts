export default [
  {
    note: 'go/luhn',
    remark: 'get-a-digits-value-by-subtraction',
    triggers: [
      'package p\nfunc f() {\ndigit, err := strconv.Atoi(string(id[i]))\n}',
      'func f() {\ndigit, err := strconv.ParseInt(c, 10, 32)\n}',
    ],
    ignores: ["package p\nfunc f() {\ndigit := int(id[i] - '0')\n}"],
  },
  {
    note: 'go/luhn',
    remark: 'isdigit-accepts-more-than-0-to-9',
    triggers: [
      'func f() {\nfor _, r := range id {\nif !unicode.IsDigit(r) {\nreturn false\n}\n}\n}',
      'func f() {\nfor _, r := range id {\nif !unicode.IsNumber(r) {\nreturn false\n}\n}\n}',
    ],
    ignores: ['func f() {\nb := s[k]\nif !unicode.IsDigit(rune(b)) {\nreturn false\n}\n}'],
  },
  {
    note: 'go/luhn',
    remark: 'walk-from-the-right',
    triggers: ['func f() {\ndouble := len(id)%2 == 0\n}', 'func f() {\nslices.Reverse(value)\n}'],
    ignores: ['func f() {\ndouble = !double\n}'],
  },
  {
    note: 'go/luhn',
    remark: 'add-up-as-you-go',
    triggers: ['func f() {\ndigits = append(digits, d)\n}', 'func f() {\nmake([]int, value)\n}'],
    ignores: ['func f() {\nsum += d\n}'],
  },
  {
    note: 'go/luhn',
    remark: 'from-the-last-digit',
    triggers: ['func f() {\nfor i := len(id) - 1; i >= 0; i-- {\nuse(i)\n}\n}'],
    ignores: ['func f() {\nfor i := range id {\nuse(i)\n}\n}'],
  },
];
