import { checkData } from "@segmentry/provider";

/** As narrow as its numbers allow: on new text, most of the time goes on the processor's cache misses. */
export type Numbers = Uint8Array | Uint16Array | Uint32Array;

/** A trie without pointers. Its nodes are in level order, so the children of one follow those of the one before. */
export interface StoredTrie {
  /**
   * The different shapes of node, one after another: a count of children, a count of values, then for each value
   * of the pattern that ends there, how many symbols before the end it stands and the value itself.
   */
  shapes: Numbers;
  /** By node. */
  shapeOfNode: Numbers;
  /** By node: how many symbols lie between its own and that of its elder sibling; for the eldest, its symbol. */
  gaps: Numbers;
  symbolCount: number;
}

const ROOT = 0;

/** How many transitions are remembered, which takes 1 MB at most. They are those of the nodes nearest to the root. */
const MEMO_SIZE = 1 << 18;

/**
 * Finds all of Liang's patterns in a word in one pass, as Aho and Corasick do. A node's links are worked out when a
 * word first reaches it, so the first answer does not wait for them.
 */
export class PatternMatcher {
  private readonly shapes: Numbers;
  private readonly gaps: Numbers;
  private readonly symbolCount: number;
  /** By node, and one more: its children end where the next one's start. */
  private readonly firstChild: Numbers;
  /** By node: the place of its count of values in `shapes`. */
  private readonly valuesAt: Numbers;
  /** By node, plus one: its longest proper suffix that is a node. 0 until a word has reached it. */
  private readonly suffix: Numbers;
  /** By node: its longest suffix, itself included, that is a pattern; else the root. */
  private readonly longestMatch: Numbers;
  /** By node and symbol, plus one: what `step` gave. */
  private readonly memo: Numbers;
  private readonly memoizedNodes: number;

  constructor({ shapes, shapeOfNode, gaps, symbolCount }: StoredTrie) {
    const starts: number[] = [];
    let end = 0;
    for (; end < shapes.length; end += 2 + 2 * shapes[end + 1]) starts.push(end);
    const count = shapeOfNode.length;
    checkData(end === shapes.length && gaps.length === count);

    const Indexes = Math.max(count, shapes.length) <= 0xffff ? Uint16Array : Uint32Array;
    const firstChild = new Indexes(count + 1);
    const valuesAt = new Indexes(count);
    let child = ROOT + 1;
    for (let node = 0; node < count; node++) {
      const start = starts[shapeOfNode[node]];
      firstChild[node] = child;
      valuesAt[node] = start + 1;
      child += shapes[start];
    }
    // An unknown shape makes this NaN. Otherwise no node has two parents, and the root none: a walk cannot loop.
    checkData(child === count);
    firstChild[count] = count;

    this.shapes = shapes;
    this.gaps = gaps;
    this.symbolCount = symbolCount;
    this.firstChild = firstChild;
    this.valuesAt = valuesAt;
    this.suffix = new Indexes(count);
    this.longestMatch = new Indexes(count);
    this.memoizedNodes = Math.min(count, Math.floor(MEMO_SIZE / symbolCount));
    this.memo = new Indexes(this.memoizedNodes * symbolCount);
  }

  /** Sets `values[at]` to the highest value that any pattern has before `symbols[at]`. An odd one allows a break. */
  match(symbols: Uint16Array, length: number, values: Uint8Array): void {
    const { shapes, valuesAt, suffix, longestMatch } = this;
    values[0] = 0;
    for (let end = 1, node = ROOT; end <= length; end++) {
      node = this.step(node, symbols[end - 1]);
      values[end] = 0;
      for (let found = longestMatch[node]; found !== ROOT; found = longestMatch[suffix[found] - 1]) {
        let at = valuesAt[found];
        for (let left = shapes[at]; left > 0; left--, at += 2) {
          const place = end - shapes[at + 1];
          if (values[place] < shapes[at + 2]) values[place] = shapes[at + 2];
        }
      }
    }
  }

  /** The longest suffix of `node` and `symbol` together that is a node. */
  private step(node: number, symbol: number): number {
    if (node >= this.memoizedNodes) return this.search(node, symbol);
    const place = node * this.symbolCount + symbol;
    this.memo[place] ||= this.search(node, symbol) + 1;
    return this.memo[place] - 1;
  }

  private search(node: number, symbol: number): number {
    const { suffix, longestMatch } = this;
    const child = this.childOf(node, symbol);
    if (child !== ROOT && suffix[child] > 0) return child;
    const shorter = node === ROOT ? ROOT : this.step(suffix[node] - 1, symbol);
    if (child === ROOT) return shorter;
    suffix[child] = shorter + 1;
    longestMatch[child] = this.shapes[this.valuesAt[child]] > 0 ? child : longestMatch[shorter];
    return child;
  }

  /** The root if there is none. */
  private childOf(node: number, symbol: number): number {
    const { firstChild, gaps } = this;
    for (let child = firstChild[node], label = -1; child < firstChild[node + 1] && label < symbol; child++) {
      label += gaps[child] + 1;
      if (label === symbol) return child;
    }
    return ROOT;
  }
}
