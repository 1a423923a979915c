export default [
  {
    note: 'go/simple-linked-list',
    remark: 'work-at-the-head',
    triggers: ['func (l *List) Push(n int) {\nfor node.next != nil {\nnode = node.next\n}\n}'],
    ignores: ['func (l *List) Push(n int) {\nl.head = &element{n, l.head}\n}'],
  },
];
