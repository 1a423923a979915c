export default [
  {
    note: 'kotlin/gigasecond',
    remark: 'letting-java-time-add',
    triggers: ['val date = moment.plusSeconds(G)', 'val date = moment?.plusSeconds(G)'],
    ignores: ['val date = of(moment.toEpochSecond(utc) + G)'],
  },
  {
    note: 'kotlin/gigasecond',
    remark: 'let-the-date-add-the-seconds',
    triggers: ['val date = of(moment.toEpochSecond(utc) + G)'],
    ignores: ['val date = moment.plusSeconds(G)'],
  },
  {
    note: 'kotlin/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['val date = moment.plusSeconds(1e9.toLong())'],
    ignores: ['val date = moment.plusSeconds(G)'],
  },
];
