export default [
  {
    note: 'javascript/poetry-club-door-policy',
    remark: 'reuse-frontdoorpassword',
    triggers: ["function backDoorPassword(w) { return w[0].toUpperCase() + ', please'; }"],
    ignores: ['function frontDoorPassword(w) { return w[0].toUpperCase(); }'],
  },
  {
    note: 'javascript/poetry-club-door-policy',
    remark: 'let-the-string-methods-do-the-work',
    triggers: ['for (let i = 0; i < w.length; i++) out += w[i];'],
    ignores: ['const rest = w.slice(1);'],
  },
  {
    note: 'javascript/poetry-club-door-policy',
    remark: 'index-the-string-as-it-is',
    triggers: ["const first = line.split('')[0];"],
    ignores: ['const first = line[0];'],
  },
  {
    note: 'javascript/poetry-club-door-policy',
    remark: 'one-password-built-on-the-other',
    triggers: ["const polite = frontDoorPassword(w) + ', please';"],
    ignores: ["const polite = w + ', please';"],
  },
  {
    note: 'javascript/poetry-club-door-policy',
    remark: 'trim-the-line-instead-of-matching-it',
    triggers: ['function backDoorResponse(l) { return l.match(/(\\w)\\s*$/)[1]; }'],
    ignores: ['function backDoorResponse(l) { return l.trim().at(-1); }'],
  },
];
