export default [
  {
    note: 'java/bird-watcher',
    remark: 'take-today-from-the-arrays-length',
    triggers: ['int today = days[6];'],
    ignores: ['int today = days[days.length - 1];'],
  },
  {
    note: 'java/bird-watcher',
    remark: 'increment-the-entry-in-place',
    triggers: ['void f() { days[last] = days[last] + 1; }', 'void f() { birdsPerDay[last] += 1; }'],
    ignores: ['void f() { days[last]++; }'],
  },
  {
    note: 'java/bird-watcher',
    remark: 'work-out-the-number-of-days-first',
    triggers: [
      'int getCountForFirstDays(int n) { for (int i = 0; i < n; i++) { if (i < days.length) { sum += days[i]; } } return sum; }',
    ],
    ignores: [
      'int getCountForFirstDays(int n) { for (int i = 0; i < Math.min(n, days.length); i++) { sum += days[i]; } return sum; }',
    ],
  },
  {
    note: 'java/bird-watcher',
    remark: 'stopping-at-the-first-empty-day',
    triggers: ['boolean hasDayWithoutBirds() { for (int n : days) { if (n == 0) { return true; } } return false; }'],
    ignores: ['boolean hasDayWithoutBirds() { return false; }'],
  },
  {
    note: 'java/bird-watcher',
    remark: 'keep-the-days-in-their-order',
    triggers: ['void f() { Arrays.sort(birdsPerDay); }', 'void f() { Arrays.sort(this.birdsPerDay); }'],
    ignores: ['void f() { Arrays.sort(copy); }'],
  },
  {
    note: 'java/bird-watcher',
    remark: 'return-at-the-first-empty-day',
    triggers: [
      'class A { boolean hasDayWithoutBirds() { for (int n : days) { if (n == 0) found = true; } return found; } }',
    ],
    ignores: [
      'class A { boolean hasDayWithoutBirds() { for (int n : days) { if (n == 0) return true; } return false; } }',
    ],
  },
];
