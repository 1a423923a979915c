export default [
  {
    note: 'java/binary-search',
    remark: 'find-the-middle-without-overflow',
    triggers: ['int middle = (low + high) / 2;'],
    ignores: ['int middle = low + (high - low) / 2;'],
  },
  {
    note: 'java/binary-search',
    remark: 'write-the-search-yourself',
    triggers: ['int at = Collections.binarySearch(items, item);'],
    ignores: ['int at = binarySearch(low, high);'],
  },
];
