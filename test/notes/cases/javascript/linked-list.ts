export default [
  {
    note: 'javascript/linked-list',
    remark: 'nodes-that-link-both-ways',
    triggers: ['node.next = this.head;'],
    ignores: ['this.items.push(value);'],
  },
  {
    note: 'javascript/linked-list',
    remark: 'link-the-nodes-yourself',
    triggers: ['class LinkedList { items = []; push(value) { this.items.push(value); } }'],
    ignores: ['class LinkedList { push(value) { this.last.next = { value }; } }'],
  },
  {
    note: 'javascript/linked-list',
    remark: 'keep-hold-of-the-last-node',
    triggers: ['class L { push(v) { let n = this.head; while (n.next) n = n.next; } }'],
    ignores: ['class L { count() { let n = this.head; while (n.next) n = n.next; } }'],
  },
  {
    note: 'javascript/linked-list',
    remark: 'unlink-a-node-in-one-place',
    triggers: ['class L { pop() { this.last.next = null; } delete(node) { node.prev.next = node.next; } }'],
    ignores: ['class L { pop() { this.unlink(this.last); } delete(node) { this.unlink(node); } }'],
  },
];
