// From tools.json of exercism/tooling-invoker (July 2025), and the runners' own limits.

const USUAL_SECONDS = 20;
const SECONDS: Record<string, number> = {
  chapel: 30,
  fsharp: 30,
  haskell: 30,
  javascript: 30,
  kotlin: 30,
  ruby: 6,
  // The runner stops cargo before the site stops the runner.
  rust: 15,
};
const WITH_INTERNAL_NETWORK = ['batch', 'elixir', 'gleam'];

/** When the site stops a run, build included. */
export function siteSeconds(track: string): number {
  return SECONDS[track] ?? USUAL_SECONDS;
}

/** Whether the site gives the track's runner a network that leads nowhere, in place of none. */
export function hasInternalNetwork(track: string): boolean {
  return WITH_INTERNAL_NETWORK.includes(track);
}
