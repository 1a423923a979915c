export default [
  {
    note: 'java/booking-up-for-beauty',
    remark: 'let-a-formatter-write-the-description',
    triggers: ['String getDescription(LocalDateTime t) { return "on " + t.getDayOfWeek(); }'],
    ignores: ['String getDescription(LocalDateTime t) { return t.format(DESCRIPTION); }'],
  },
  {
    note: 'java/booking-up-for-beauty',
    remark: 'keep-the-formatter-in-a-constant',
    triggers: ['Object f() { return DateTimeFormatter.ofPattern("MM"); }'],
    ignores: ['class A { static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MM"); }'],
  },
];
