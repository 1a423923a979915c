# RuboCop's defaults, less the rules that the track's own stubs and style leave to taste.
AllCops:
  NewCops: disable
  SuggestExtensions: false
Metrics:
  Enabled: false
Layout/EndOfLine:
  Enabled: false
Style/Documentation:
  Enabled: false
Style/FrozenStringLiteralComment:
  Enabled: false
Style/StringLiterals:
  Enabled: false
