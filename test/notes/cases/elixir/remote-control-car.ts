export default [
  {
    note: 'elixir/remote-control-car',
    remark: 'a-clause-for-the-empty-battery',
    triggers: ['def drive(%Car{battery_percentage: 0} = car), do: car'],
    ignores: ['def drive(car), do: if(car.battery_percentage > 0, do: go(car), else: car)'],
  },
  {
    note: 'elixir/remote-control-car',
    remark: 'match-the-battery-in-the-head',
    triggers: ['def drive(car), do: if(car.battery_percentage > 0, do: go(car), else: car)'],
    ignores: ['def drive(%Car{battery_percentage: 0} = car), do: car'],
  },
];
