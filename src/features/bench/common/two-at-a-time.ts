/** For work that is not timed. All that has started has ended by the time that a failure is thrown. */
export async function twoAtATime<Item, Result>(
  items: Item[],
  work: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = [...items.entries()];
  const drain = async (): Promise<void> => {
    try {
      for (let next = queue.shift(); next; next = queue.shift()) results[next[0]] = await work(next[1], next[0]);
    } finally {
      queue.length = 0;
    }
  };
  for (const lane of await Promise.allSettled([drain(), drain()])) if (lane.status === 'rejected') throw lane.reason;
  return results;
}
