export default [
  {
    note: 'bash/resistor-color-duo',
    remark: 'an-array-of-the-colours',
    triggers: ['declare -A codes=([black]=0 [brown]=1)'],
    ignores: ['case $1 in black) echo 0;; esac'],
  },
  {
    note: 'bash/resistor-color-duo',
    remark: 'put-the-colours-in-an-array',
    triggers: ['case $1 in black) echo 0;; esac'],
    ignores: ['declare -A codes=([black]=0 [brown]=1)'],
  },
];
