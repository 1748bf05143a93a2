/** One line of one of Unicode's break test files. */
export interface BreakTest {
  text: string;
  breakpoints: number[];
  line: string;
}

/** Reads lines such as "÷ 0061 × 0308 ÷", and passes over comments. */
export function parseBreakTests(lines: string[]): BreakTest[] {
  return lines
    .filter((line) => /^[×÷]/.test(line))
    .map((line) => {
      let text = "";
      const breakpoints = [0];
      for (const token of line.split("#")[0].trim().split(/\s+/).slice(1)) {
        if (token === "÷") breakpoints.push(text.length);
        else if (token !== "×") text += String.fromCodePoint(Number.parseInt(token, 16));
      }
      return { text, breakpoints, line };
    });
}
