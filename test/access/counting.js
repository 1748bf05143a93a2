/** A source that counts the code units read from it: the work, without a clock. */
export function counting(text) {
  const source = {
    read: 0,
    length: text.length,
    slice(from, to) {
      source.read += to - from;
      return text.slice(from, to);
    },
  };
  return source;
}
