export default [
  {
    note: 'python/making-the-grade',
    remark: 'number-the-ranks-with-enumerate',
    triggers: ['def student_ranking(scores, names):\n    for i in range(len(names)):\n        add(i + 1, names[i])'],
    ignores: ['def student_ranking(scores, names):\n    for i, name in enumerate(names):\n        add(i + 1, name)'],
  },
  {
    note: 'python/making-the-grade',
    remark: 'pair-names-and-scores-with-zip',
    triggers: [
      'def student_ranking(scores, names):\n    for i, name in enumerate(names):\n        add(name, scores[i])',
    ],
    ignores: [
      'def student_ranking(scores, names):\n    for name, score in zip(names, scores):\n        add(name, score)',
    ],
  },
  {
    note: 'python/making-the-grade',
    remark: 'loop-without-emptying-the-list',
    triggers: ['while student_scores:\n    add(round(student_scores.pop()))'],
    ignores: ['for score in student_scores:\n    add(round(score))'],
  },
  {
    note: 'python/making-the-grade',
    remark: 'generate-the-thresholds-with-range',
    triggers: ['def letter_grades(step):\n    return [41, 41 + step, 41 + 2 * step, 41 + 3 * step]'],
    ignores: ['def letter_grades(step):\n    return list(range(41, 100, step))'],
  },
  {
    note: 'python/making-the-grade',
    remark: 'stopping-at-the-first-perfect-score',
    triggers: ['def perfect_score(students):\n    for s in students:\n        if s[1] == 100:\n            return s'],
    ignores: ['def perfect_score(students):\n    return []'],
  },
];
