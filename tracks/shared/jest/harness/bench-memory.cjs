// Counts the bytes that calls allocate: the growth of the heap, and what the collections in between took from it.
const { GCProfiler, getHeapStatistics } = require('node:v8');

const TRIES = 3;

function used() {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

async function allocatedBy(run, calls) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = used();
  await run(calls);
  const grown = used() - before;
  const held = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory;
  return profiler.stop().statistics.reduce((sum, { beforeGC, afterGC }) => sum + held(beforeGC) - held(afterGC), grown);
}

/** `run` makes a number of calls. Compiling allocates too, so the least of a few tries counts. */
exports.bytesPerCall = async (run, calls) => {
  let [bytes, own] = [Infinity, Infinity];
  const start = performance.now();
  for (let count = 0; count < TRIES && performance.now() - start < 100; count++) {
    own = Math.min(own, await allocatedBy(run, 0));
    bytes = Math.min(bytes, await allocatedBy(run, calls));
  }
  return Math.max(bytes - own, 0) / calls;
};
