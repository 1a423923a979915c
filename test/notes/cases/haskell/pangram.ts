export default [
  {
    note: 'haskell/pangram',
    remark: 'asking-for-every-letter',
    triggers: ["isPangram t = all (`elem` map toLower t) ['a' .. 'z']"],
    ignores: ['isPangram t = length (nub (filter isAsciiLower t)) == 26'],
  },
  {
    note: 'haskell/pangram',
    remark: 'start-from-the-alphabet',
    triggers: ['isPangram t = length (nub (filter isAsciiLower t)) == 26'],
    ignores: ["isPangram t = all (`elem` map toLower t) ['a' .. 'z']"],
  },
  {
    note: 'haskell/pangram',
    remark: 'let-a-range-spell-the-alphabet',
    triggers: ['letters = "abcdefghijklmnopqrstuvwxyz"'],
    ignores: ["isPangram t = all (`elem` map toLower t) ['a' .. 'z']"],
  },
];
