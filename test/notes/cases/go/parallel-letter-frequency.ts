export default [
  {
    note: 'go/parallel-letter-frequency',
    remark: 'wait-for-the-result-not-for-the-clock',
    triggers: ['package p\nfunc f() {\ngo count(text)\ntime.Sleep(10 * time.Millisecond)\n}'],
    ignores: ['package p\nfunc f() {\nwg.Wait()\n}'],
  },
  {
    note: 'go/parallel-letter-frequency',
    remark: 'give-each-goroutine-its-own-map',
    triggers: ['func f() {\nfor _, r := range text {\nmu.Lock()\nn[r]++\nmu.Unlock()\n}\n}'],
    ignores: ['func f() {\nfor _, r := range text {\nn[r]++\n}\n}'],
  },
  {
    note: 'go/parallel-letter-frequency',
    remark: 'start-them-all-before-you-receive',
    triggers: ['func f() {\nfor _, t := range texts {\ngo count(t, c)\nmerge(<-c)\n}\n}'],
    ignores: ['func f() {\nfor _, t := range texts {\ngo count(t, c)\n}\nmerge(<-c)\n}'],
  },
  {
    note: 'go/parallel-letter-frequency',
    remark: 'counting-the-results-is-enough',
    triggers: ['func f() {\nvar wg sync.WaitGroup\nclose(results)\n}'],
    ignores: ['func f() {\nvar wg sync.WaitGroup\n}'],
  },
  {
    note: 'go/parallel-letter-frequency',
    remark: 'results-over-a-channel',
    triggers: ['func f() {\nresults <- Frequency(text)\n}'],
    ignores: ['func f() {\ntotal = Frequency(text)\n}'],
  },
];
