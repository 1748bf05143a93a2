export type Random = () => number;

export const pick = <T>(items: readonly T[], random: Random): T => items[Math.floor(random() * items.length)];

/** Draws items at random, each in proportion to its weight. */
export class Urn<T> {
  readonly #items: T[] = [];
  /** The sum of the weights up to and including each item's. */
  readonly #sums: number[] = [];

  constructor(weighted: Iterable<readonly [item: T, weight: number]> = []) {
    for (const [item, weight] of weighted) this.add(item, weight);
  }

  get total(): number {
    return this.#sums.at(-1) ?? 0;
  }

  add(item: T, weight: number): void {
    this.#items.push(item);
    this.#sums.push(this.total + weight);
  }

  draw(random: Random): T {
    const target = random() * this.total;
    let [low, high] = [0, this.#sums.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#sums[middle] > target) high = middle;
      else low = middle + 1;
    }
    return this.#items[low];
  }
}

/** One urn for each key of `entries`. */
export function urnsByKey<T>(
  entries: Iterable<readonly [key: string, item: T, weight: number]>,
): Map<string, Urn<T>> {
  const urns = new Map<string, Urn<T>>();
  for (const [key, item, weight] of entries) {
    const urn = urns.get(key) ?? new Urn<T>();
    urn.add(item, weight);
    urns.set(key, urn);
  }
  return urns;
}
