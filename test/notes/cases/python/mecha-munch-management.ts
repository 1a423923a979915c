export default [
  {
    note: 'python/mecha-munch-management',
    remark: 'let-fromkeys-build-the-cart',
    triggers: ['def read_notes(notes):\n    return {item: 1 for item in notes}'],
    ignores: ['def read_notes(notes):\n    return dict.fromkeys(notes, 1)'],
  },
  {
    note: 'python/mecha-munch-management',
    remark: 'let-update-merge-the-recipes',
    triggers: ['def update_recipes(ideas, updates):\n    for name, recipe in updates:\n        ideas[name] = recipe'],
    ignores: ['def update_recipes(ideas, updates):\n    ideas.update(updates)'],
  },
];
