/** Seconds since the stopwatch was made. */
export type Stopwatch = () => number;

export function startStopwatch(): Stopwatch {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}
