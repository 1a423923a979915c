export default [
  {
    note: 'javascript/grade-school',
    remark: 'keep-each-student-once',
    triggers: ['class S { add(name) { for (const g of this.grades) g.splice(g.indexOf(name), 1); } }'],
    ignores: ['class S { add(name, grade) { this.grades.set(name, grade); } }'],
  },
];
