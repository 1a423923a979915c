export default [
  {
    note: 'cpp/doctor-data',
    remark: 'one-constructor-with-a-default-argument',
    triggers: ['class Vessel { Vessel(string n, int g); Vessel(string n, int g, System s); };'],
    ignores: ['class Vessel { Vessel(string n, int g, System s = System::Sol); };'],
  },
  {
    note: 'cpp/doctor-data',
    remark: 'a-default-argument',
    triggers: ['void f(System s = System::Sol);'],
    ignores: ['void f(System s);'],
  },
];
