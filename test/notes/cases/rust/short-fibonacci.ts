export default [
  {
    note: 'rust/short-fibonacci',
    remark: 'repeat-a-value-with-vec',
    triggers: ['fn create_buffer(n: usize) -> Vec<u8> { repeat(0).take(n).collect() }'],
    ignores: ['fn create_buffer(n: usize) -> Vec<u8> { vec![0; n] }'],
  },
  {
    note: 'rust/short-fibonacci',
    remark: 'list-the-five-numbers',
    triggers: ['fn fibonacci() { for i in 2..5 { v.push(i); } }'],
    ignores: ['fn fibonacci() -> Vec<u8> { vec![1, 1, 2, 3, 5] }'],
  },
  {
    note: 'rust/short-fibonacci',
    remark: 'the-repeating-form-of-vec',
    triggers: ['fn f() { vec![0; count] }'],
    ignores: ['fn f() { vec![] }'],
  },
];
