import { SearchTokenizer } from "segmentry/search";
import { expect, test } from "vitest";

const TEXTS = {
  en: "Dr. O’Neil’s getHTTPResponse() in Node.js, C++ and C# takes 3.5GB, 1,000.25 m² of CO₂ — ½ off! me@example.org 👩🏽‍🚀🇳🇴1️⃣",
  fr: "«\u202fL’œuvre d’Éloïse\u202f» coûte 10\u202f000\u00a0€.",
  de: "Die STRAẞE zur Bäcke\u00adrei heißt Auf\u200clage.",
  pl: "Żółta łódź płynie.",
  is: "Þórður á tvær bækur.",
  tr: "İzmir’de ILIK bir gün.",
  vi: "Đường phố Hà Nội rất đông.",
  el: "ΟΔΟΣ προς την Αθήνα, ᾠδή.",
  ru: "Ёжик нашёл за\u0301мок и йод.",
  uk: "Її мʼяч і ґанок.",
  hy: "Արև և լուսին։",
  ka: "მზე და ᲛᲗᲕᲐᲠᲔ.",
  he: "שָׁלוֹם לְתַלְמִידֵי בי״ס וג׳ירפה.",
  ar: "ذَهَبَ أحمد إلى المـــدرسة ٣٫٥ مرات ﷲ.",
  fa: "کتاب\u200cهای خانهٔ ما ۱۲ تاست.",
  ur: "یہ گھر بہت اچھا ہے۔",
  am: "ሰላም፡ለዓለም።",
  hi: "विद्यार्थी ज़रूर २०२४ में पढ़ेंगे।",
  bn: "আমি বোনকে ৩টি বই দিলাম।",
  ta: "கொடி பறக்கிறது.",
  ml: "അവൻ വന്നു.",
  si: "ශ්\u200dරී ලංකාව.",
  bo: "བོད་ཀྱི་ཡི་གེ།",
  th: "เด็กๆดื่มน้ำ ๒ แก้ว",
  lo: "ຂ້ອຍດື່ມນ້ຳ",
  km: "ខ្ញុំ\u200bរៀនខ្មែរ។",
  my: "ကမ္ဘာကြီး။",
  jv: "ꦲꦏ꧀ꦱꦫꦗꦮ",
  zh: "這台電腦裡有3個Ａｐｐ，软件。",
  ja: "𠮷田さんはｶﾞｲﾄﾞとコーヒーを時々飲む。",
  ko: "PDF를 도서관에서 ㅋㅋ",
  chr: "ᏣᎳᎩ ꮳꮃꭹ",
  ff: "𞤀𞤣𞤤𞤢𞤥 𞥑𞥒",
};

test("the terms and offsets of texts in many scripts", async () => {
  const lines = Object.entries(TEXTS).flatMap(([locale, text]) =>
    ["fold", "keep"].map((accents) => {
      const tokens = new SearchTokenizer({ locale, accents }).tokenize(text);
      return `${locale} ${accents}: ${tokens.map(({ token, start, end }) => `${token} ${start}-${end}`).join(" | ")}\n`;
    }),
  );
  await expect(lines.join("")).toMatchFileSnapshot("texts.snapshot.txt");
});
