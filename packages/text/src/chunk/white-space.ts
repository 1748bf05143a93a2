// White space is what `String.prototype.trim` removes.

/** `to`, moved back over white space, but not past `from`. */
export const trimmedEnd = (text: string, from: number, to: number): number =>
  from + text.slice(from, to).trimEnd().length;

/** `from`, moved past white space. */
export const skipWhiteSpace = (text: string, from: number): number =>
  text.length - text.slice(from).trimStart().length;
