export default [
  {
    note: 'go/weather-forecast',
    remark: 'say-more-than-the-type',
    triggers: ['// CurrentLocation is a string.\nvar CurrentLocation string'],
    ignores: ['// CurrentLocation is the city of the latest forecast.\nvar CurrentLocation string'],
  },
  {
    note: 'go/weather-forecast',
    remark: 'mention-what-forecast-changes',
    triggers: ['// Forecast returns the weather.\nfunc Forecast() {}'],
    ignores: ['// Forecast stores and returns the weather.\nfunc Forecast() {}'],
  },
  {
    note: 'go/weather-forecast',
    remark: 'a-package-comment',
    triggers: ['// Package weather forecasts the weather.\npackage weather'],
    ignores: ['// weather stuff\npackage weather'],
  },
];
