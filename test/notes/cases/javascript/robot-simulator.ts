export default [
  {
    note: 'javascript/robot-simulator',
    remark: 'turn-by-stepping-through-the-directions',
    triggers: [
      "switch (bearing) { case 'north': bearing = 'east'; break; }",
      "if (bearing === 'north') { bearing = 'west'; }",
    ],
    ignores: [
      "switch (bearing) { case 'north': y += 1; break; }",
      "if (d !== 'north' && d !== 'east') { throw new Error('Invalid'); }",
    ],
  },
];
