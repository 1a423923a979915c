export default [
  {
    note: 'javascript/custom-signs',
    remark: 'choose-only-the-word',
    triggers: ["const s = old ? 'What a mature one' : 'What a young one';"],
    ignores: ['const s = `What a ${word} one`;'],
  },
  {
    note: 'javascript/custom-signs',
    remark: 'format-the-price-with-tofixed',
    triggers: ['const s = `${price}.00 euros`;'],
    ignores: ['const s = `${price.toFixed(2)} euros`;'],
  },
  {
    note: 'javascript/custom-signs',
    remark: 'name-the-prices',
    triggers: ['const price = 20 + n * 2;'],
    ignores: ['const BASE_PRICE = 20;'],
  },
];
