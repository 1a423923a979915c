export default [
  {
    note: 'javascript/mixed-juices',
    remark: 'reuse-timetomixjuice',
    triggers: ["function remainingOrders(t, os) { if (os[0] === 'Energizer') t -= 1.5; }"],
    ignores: ["function timeToMixJuice(n) { if (n === 'Energizer') return 1.5; }"],
  },
  {
    note: 'javascript/mixed-juices',
    remark: 'give-the-wedges-a-function-of-their-own',
    triggers: ["while (n > 0) { switch (l) { case 'small': n -= 6; break; case 'medium': n -= 8; } }"],
    ignores: ["function wedges(l) { switch (l) { case 'small': return 6; case 'medium': return 8; } }"],
  },
  {
    note: 'javascript/mixed-juices',
    remark: 'no-break-is-needed-after-return',
    ignores: ['switch (n) { case 1: t = 2; break; }'],
    fixes: [['switch (n) { case 1: return 2; break; }', 'switch (n) { case 1: return 2;  }']],
  },
  {
    note: 'javascript/mixed-juices',
    remark: 'take-the-first-order-with-shift',
    ignores: ['orders.splice(1, 1);'],
    fixes: [['orders.splice(0, 1);', 'orders.shift();']],
  },
  {
    note: 'javascript/mixed-juices',
    remark: 'cases-that-share-a-result',
    triggers: ["switch (n) { case 'a': case 'b': return 1; }"],
    ignores: ["switch (n) { case 'a': return 1; }"],
  },
];
