export default [
  {
    note: 'java/pig-latin',
    remark: 'find-the-end-of-the-consonants',
    triggers: ['boolean three = word.startsWith("thr");'],
    ignores: ['boolean vowel = word.startsWith("xr");'],
  },
];
