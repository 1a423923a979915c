export default [
  {
    note: 'javascript/fruit-picker',
    remark: 'pass-on-the-callbacks-that-were-given',
    triggers: ['function orderFromGrocer(q, onSuccessCallback, e) { order(q, onSuccess, onError); }'],
    ignores: ['function orderFromGrocer(q, onSuccess, onError) { order(q, onSuccess, onError); }'],
  },
  {
    note: 'javascript/fruit-picker',
    remark: 'reuse-orderfromgrocer',
    triggers: ['function postOrder(v, q) { order({ v, q }, a, b); }'],
    ignores: ['function postOrder(v, q) { orderFromGrocer({ v, q }, a, b); }'],
  },
];
