export default [
  {
    note: 'javascript/ozans-playlist',
    remark: 'let-a-set-do-it',
    triggers: ['function addTrack(p, t) { if (!p.includes(t)) p.push(t); }'],
    ignores: ['function addTrack(p, t) { return [...new Set(p).add(t)]; }'],
  },
];
