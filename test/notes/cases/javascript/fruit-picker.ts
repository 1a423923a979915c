export default [
  {
    note: 'javascript/fruit-picker',
    remark: 'Pass on the callbacks that were given',
    triggers: ['function orderFromGrocer(q, onSuccessCallback, e) { order(q, onSuccess, onError); }'],
    ignores: ['function orderFromGrocer(q, onSuccess, onError) { order(q, onSuccess, onError); }'],
  },
  {
    note: 'javascript/fruit-picker',
    remark: 'Reuse orderFromGrocer',
    triggers: ['function postOrder(v, q) { order({ v, q }, a, b); }'],
    ignores: ['function postOrder(v, q) { orderFromGrocer({ v, q }, a, b); }'],
  },
];
