// `node layouts.js SAMPLES FOLDER` lays the samples out with each client, and prints the results as JSON. It knows
// nothing of Segmentry. The PDFs and pictures go to FOLDER, to be looked at.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import boxen from "boxen";
import { Box, renderToString, Text } from "ink";
import { createElement as h } from "react";
import satori from "satori";
import pdfLibraries from "./pdf-libraries.cjs";

const require = createRequire(import.meta.url);
const { PDFDocument, pdfmake } = pdfLibraries;

const [samplesFile, folder] = process.argv.slice(2);
const sarabun = require.resolve("@expo-google-fonts/sarabun/400Regular/Sarabun_400Regular.ttf");
const FONTS = {
  en: sarabun,
  th: sarabun,
  ja: require.resolve("@expo-google-fonts/kosugi/Kosugi_400Regular.ttf"),
};
const POINTS = 150;
const COLUMNS = 22;

/** Pieces of text at the same height make a line. */
function layoutOf(pieces) {
  const rows = Map.groupBy(pieces, ({ y }) => y);
  return { whole: pieces, lines: Array.from(rows.values(), (row) => row.map(({ text }) => text).join("")) };
}

/** Both PDF libraries draw all their text through this method of pdfkit. */
let drawn = [];
const { _fragment: draw } = PDFDocument.prototype;
PDFDocument.prototype._fragment = function (text, x, y, options) {
  drawn.push({ text, x, y });
  return draw.call(this, text, x, y, options);
};

async function withPdfkit(text, language) {
  drawn = [];
  const pdf = new PDFDocument({ size: [POINTS + 20, 400], margin: 10, font: FONTS[language] });
  pdf.fontSize(12).text(text);
  if (language === "en")
    pdf.text("Total: ", { continued: true }).text("42\n").text(text, { align: "justify" });
  pdf.end();
  writeFileSync(`${folder}/pdfkit-${language}.pdf`, await buffer(pdf));
  return layoutOf(drawn);
}

async function withPdfmake(text, language) {
  drawn = [];
  pdfmake.setFonts({ Roboto: { normal: FONTS[language] } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === FONTS[language]);
  const total = { text: ["Total: ", { text: "42", color: "red" }, " baht\n"] };
  const content = language === "en" ? [total, text] : [text];
  const pdf = pdfmake.createPdf({ pageSize: { width: POINTS + 20, height: 400 }, pageMargins: 10, content });
  writeFileSync(`${folder}/pdfmake-${language}.pdf`, await pdf.getBuffer());
  return layoutOf(drawn);
}

async function withSatori(text, language) {
  const style = { fontSize: 12, whiteSpace: "pre-wrap", wordBreak: "break-word" };
  const element = h("div", { style }, language === "en" ? `${text}\n` : text);
  const options = { width: POINTS, fonts: [{ name: "Sample", data: readFileSync(FONTS[language]) }] };
  writeFileSync(`${folder}/satori-${language}.svg`, await satori(element, options));
  const svg = await satori(element, { ...options, embedFont: false });
  const texts = svg.matchAll(/<text [^>]*?\by="([^"]+)"[^>]*>([^<]*)</g);
  return { ...layoutOf(Array.from(texts, ([, y, text]) => ({ y, text }))), whole: svg };
}

function withInk(text, language) {
  const paragraph = h(Box, { width: COLUMNS }, h(Text, null, text));
  // A share of the width is a fraction, a box may have no room, and a cursor is a styled space at the end.
  const english = [
    h(Box, { width: "33%" }, h(Text, { color: "green" }, text)),
    h(Box, { width: 0, height: 2, overflow: "hidden" }, h(Text, null, text)),
    h(Text, null, "Name:\tAda", h(Text, { inverse: true }, " ")),
    ...["hard", "truncate", "truncate-start", "truncate-middle"].map((wrap) =>
      h(Box, { width: COLUMNS, borderStyle: "round" }, h(Text, { wrap, bold: true }, text)),
    ),
  ];
  const screen = h(Box, { flexDirection: "column" }, paragraph, ...(language === "en" ? english : []));
  const whole = renderToString(screen, { columns: 40 });
  return { whole, lines: whole.split("\n") };
}

function withBoxen(text, language) {
  const options = { width: COLUMNS + 8, padding: 1 };
  const whole =
    language === "en"
      ? boxen(`\x1b[31m${text}\x1b[39m`, {
          ...options,
          title: "A title",
          titleAlignment: "center",
          margin: 1,
        })
      : boxen(text, options);
  return { whole, lines: whole.split("\n").map((line) => line.replace(/[┌─┐│└┘]/g, "")) };
}

const CLIENTS = {
  pdfkit: withPdfkit,
  pdfmake: withPdfmake,
  satori: withSatori,
  ink: withInk,
  boxen: withBoxen,
};

mkdirSync(folder, { recursive: true });
const layouts = {};
for (const [client, layOut] of Object.entries(CLIENTS)) {
  layouts[client] = {};
  for (const [language, text] of Object.entries(JSON.parse(readFileSync(samplesFile, "utf8")))) {
    layouts[client][language] = await layOut(text, language);
  }
}
console.log(JSON.stringify(layouts));
