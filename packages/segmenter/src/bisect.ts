/** The index of the last of the rising `values` that is at most `limit`; -1 if there is none. */
export function lastAtMost(values: ArrayLike<number>, limit: number): number {
  let low = -1;
  for (let high = values.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle;
    else high = middle;
  }
  return low;
}
