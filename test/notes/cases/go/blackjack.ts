export default [
  {
    note: 'go/blackjack',
    remark: 'parse-each-card-once',
    triggers: ['func FirstTurn(a, b string) bool { return ParseCard(a) > 9 || ParseCard(a) < 2 }'],
    ignores: ['func FirstTurn(a, b string) bool { return ParseCard(a)+ParseCard(b) > 9 }'],
  },
  {
    note: 'go/blackjack',
    remark: 'decide-with-one-switch',
    triggers: ['func FirstTurn() {\nif a {\n}\nif b {\n}\nif c {\n}\n}'],
    ignores: ['func FirstTurn() {\nswitch {\ncase a:\n}\n}'],
  },
  {
    note: 'go/blackjack',
    remark: 'let-the-order-of-the-cases-do-the-work',
    triggers: ['func f() {\nok := hand >= 17 && hand <= 20\n}', 'func f() {\nh >= 12 && h <= 16\n}'],
    ignores: ['func f() {\nok := hand >= 17\n}'],
  },
  {
    note: 'go/blackjack',
    remark: 'the-tens-in-one-case',
    triggers: ['func f() {\nswitch c {\ncase "ten", "jack", "queen":\nreturn 10\n}\n}'],
    ignores: ['func f() {\nswitch c {\ncase "jack":\nreturn 10\n}\n}'],
  },
];
