export default [
  {
    note: 'javascript/amusement-park',
    remark: 'fall-back-with',
    triggers: ["function simpleTicketStatus(t, id) { if (t[id] == null) return 'no'; return t[id]; }"],
    ignores: ["function ticketStatus(t, id) { if (t[id] === null) return 'no'; }"],
  },
  {
    note: 'javascript/amusement-park',
    remark: 'reach-in-with',
    triggers: ['function gtcVersion(v) { if (v.gtc) return v.gtc.version; }'],
    ignores: ['function gtcVersion(v) { return v.gtc?.version; }'],
  },
  {
    note: 'javascript/amusement-park',
    remark: 'look-the-ticket-up-once',
    triggers: [
      'function ticketStatus() { if (tickets[ticketId] === null) a(); if (tickets[ticketId]) b(tickets[ticketId]); }',
    ],
    ignores: ['function ticketStatus() { const owner = tickets[ticketId]; }'],
  },
  {
    note: 'javascript/amusement-park',
    remark: 'optional-chaining',
    triggers: ['const v = visitor.gtc?.version;'],
    ignores: ['const v = visitor.gtc.version;'],
  },
];
