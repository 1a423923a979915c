# RuboCop's defaults, less the rules that the track's own stubs and style leave to taste.
AllCops:
  NewCops: disable
  SuggestExtensions: false
Metrics:
  Enabled: false
Metrics/MethodLength:
  Enabled: true
  Max: 20
Metrics/BlockNesting:
  Enabled: true
Layout/EndOfLine:
  Enabled: false
Style/Documentation:
  Enabled: false
Style/FrozenStringLiteralComment:
  Enabled: false
Style/StringLiterals:
  Enabled: false
