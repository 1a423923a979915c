export default [
  {
    note: 'rust/macros',
    remark: 'name-hashmap-by-its-full-path',
    triggers: ['macro_rules! hashmap { () => { HashMap::new() }; }'],
    ignores: ['macro_rules! hashmap { () => { ::std::collections::HashMap::new() }; }'],
  },
];
