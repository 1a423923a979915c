export default [
  {
    note: 'java/linked-list',
    remark: 'keep-a-reference-to-both-ends',
    triggers: ['class A { void push() { while (e.next != null) { e = e.next; } } }'],
    ignores: ['class A { void push() { tail.next = e; } }'],
  },
  {
    note: 'java/linked-list',
    remark: 'link-the-nodes-yourself',
    triggers: ['class A { List<T> items = new LinkedList<>(); }'],
    ignores: ['class A { Node<T> head = new Node<>(); }'],
  },
];
