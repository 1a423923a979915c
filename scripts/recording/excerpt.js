const BLOCK = /(?<=^```console\n).*?(?=^```$)/ms;

/** The README, with the demo's first three commands in its console block. */
export function withExcerpt(readme, demoOutput) {
  // A busy machine makes xr remark on the time.
  const scenes = demoOutput
    .replace(/^The tests took .*\n+/gm, '')
    .split(/^# .*\n/m)
    .slice(1, 4);
  const excerpt = scenes.map((scene) => scene.replace(/^── Draft.*/ms, cut).trim()).join('\n\n');
  return readme.replace(BLOCK, () => `${excerpt}\n`);
}

// The draft has fences of its own, which would end the block.
function cut(draft) {
  return `${draft.split('\n').slice(0, 2).join('\n')}\n…`;
}
