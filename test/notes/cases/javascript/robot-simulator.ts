export default [
  {
    note: 'javascript/robot-simulator',
    remark: 'turn-by-stepping-through-the-directions',
    triggers: ["switch (bearing) { case 'north': bearing = 'east'; break; }"],
    ignores: ["switch (bearing) { case 'north': y += 1; break; }"],
  },
];
