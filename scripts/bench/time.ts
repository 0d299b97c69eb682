/** The median time of a call in this process, in ms. */
export function timeOf(call: () => unknown, runs = 21): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    call();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1] ?? 0;
}
