export default [
  {
    note: 'javascript/high-score-board',
    remark: 'delete-without-checking',
    triggers: ['if (board[p]) { delete board[p]; }'],
    ignores: ['delete board[p];'],
  },
  {
    note: 'javascript/high-score-board',
    remark: 'reuse-updatescore',
    triggers: ['board[p] += 100;'],
    ignores: ['board[p] += points;'],
  },
  {
    note: 'javascript/high-score-board',
    remark: 'walking-the-keys',
    triggers: ['for (const p in board) go(p);'],
    ignores: ['go(board);'],
  },
];
