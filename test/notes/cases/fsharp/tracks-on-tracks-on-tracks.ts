export default [
  {
    note: 'fsharp/tracks-on-tracks-on-tracks',
    remark: 'list-patterns',
    triggers: ['let excitingList l =\n    match l with\n    | "F#" :: _ -> true\n    | _ -> false\n'],
    ignores: ['let excitingList (l: string list) = l.Length > 0 && l.Head = "F#"\n'],
  },
  {
    note: 'fsharp/tracks-on-tracks-on-tracks',
    remark: 'describe-the-lists-with-patterns',
    triggers: ['let excitingList (l: string list) = l.Length > 0 && l.Head = "F#"\n'],
    ignores: ['let excitingList l =\n    match l with\n    | "F#" :: _ -> true\n    | _ -> false\n'],
  },
  {
    note: 'fsharp/tracks-on-tracks-on-tracks',
    remark: 'add-to-the-front-with-cons',
    triggers: ['let addLanguage x xs = [ x ] @ xs\n'],
    ignores: ['let excitingList l =\n    match l with\n    | "F#" :: _ -> true\n    | _ -> false\n'],
  },
  {
    note: 'fsharp/tracks-on-tracks-on-tracks',
    remark: 'let-list-reverse-and-count',
    triggers: ['let rec reverseList xs = reverseList xs\n'],
    ignores: ['let excitingList l =\n    match l with\n    | "F#" :: _ -> true\n    | _ -> false\n'],
  },
];
