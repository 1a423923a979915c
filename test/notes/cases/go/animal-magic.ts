export default [
  {
    note: 'go/animal-magic',
    remark: 'shuffled-by-the-library',
    triggers: ['func f() {\nrand.Shuffle(value)\n}'],
    ignores: ['func f() {\nj := rand.Intn(len(animals))\n}'],
  },
  {
    note: 'go/animal-magic',
    remark: 'let-the-library-shuffle',
    triggers: ['func f() {\nj := rand.Intn(len(animals))\n}'],
    ignores: ['func f() {\nrand.Shuffle(value)\n}'],
  },
];
