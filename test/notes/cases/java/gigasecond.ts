export default [
  {
    note: 'java/gigasecond',
    remark: 'let-one-constructor-call-the-other',
    triggers: ['class G { G(LocalDate day) { moment = day.atStartOfDay(); } }'],
    ignores: ['class G { G(LocalDate day) { this(day.atStartOfDay()); } }'],
  },
  {
    note: 'java/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['Object later = moment.plusSeconds(1000000000);'],
    ignores: [
      'Object later = moment.plusSeconds(GIGASECOND);',
      'class G { static final Duration GIGASECOND = Duration.ofSeconds(1_000_000_000); }',
    ],
  },
  {
    note: 'java/gigasecond',
    remark: 'plusseconds',
    triggers: ['Object later = moment.plusSeconds(n);'],
    ignores: ['Object later = moment;'],
  },
];
