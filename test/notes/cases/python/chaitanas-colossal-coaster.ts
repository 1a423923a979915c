export default [
  {
    note: 'python/chaitanas-colossal-coaster',
    remark: 'sort-a-copy-of-the-queue',
    triggers: ['def sorted_names(queue):\n    queue.sort()\n    return queue'],
    ignores: ['def sorted_names(queue):\n    return sorted(queue)'],
  },
  {
    note: 'python/chaitanas-colossal-coaster',
    remark: 'let-sorted-make-the-copy',
    triggers: ['def sorted_names(queue):\n    names = queue.copy()\n    names.sort()\n    return names'],
    ignores: ['def sorted_names(queue):\n    return sorted(queue)'],
  },
  {
    note: 'python/chaitanas-colossal-coaster',
    remark: 'pop-takes-the-last-item-by-default',
    ignores: ['last = queue.pop()'],
    fixes: [
      ['last = queue.pop(-1)', 'last = queue.pop()'],
      ['q.pop(len(q) - 1)', 'q.pop()'],
    ],
  },
  {
    note: 'python/chaitanas-colossal-coaster',
    remark: 'look-for-a-list-method',
    triggers: [
      'def how_many_namefellows(queue, name):\n    for person in queue:\n        check(person)',
      'def how_many_namefellows(queue, name):\n    return sum(1 for person in queue if person == name)',
    ],
    ignores: ['def how_many_namefellows(queue, name):\n    return queue.count(name)'],
  },
  {
    note: 'python/chaitanas-colossal-coaster',
    remark: 'choose-the-queue-then-append',
    triggers: [
      'def add_me_to_the_queue(fast, slow, kind, name):\n    if kind:\n        fast.append(name)\n        return fast\n    slow.append(name)\n    return slow',
    ],
    ignores: [
      'def add_me_to_the_queue(fast, slow, kind, name):\n    queue = fast if kind else slow\n    queue.append(name)\n    return queue',
    ],
  },
  {
    note: 'python/chaitanas-colossal-coaster',
    remark: 'a-sorted-copy',
    triggers: ['def names(queue):\n    return sorted(queue)'],
    ignores: ['def names(queue):\n    return queue'],
  },
];
