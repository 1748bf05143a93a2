import type { Kind } from "./settings.ts";

interface Sample {
  name: string;
  locale: string;
  text: string;
  /** What the search box suggests. */
  query: string;
  /** The kind of segment and the fields, by their ids, that the sample is there to show. */
  kind?: Kind;
  fields?: Record<string, string>;
}

export const SAMPLES: Sample[] = [
  {
    name: "Thai, Japanese and emoji",
    locale: "ja",
    text: "เด็กๆไปตลาดกับแม่ทุกสองสัปดาห์ 👩🏽‍🚀🇳🇴 新しいアプリをデプロイしました。Dr. Owl can’t wait!",
    query: "ตลาด or あぷり",
  },
  {
    name: "English prose",
    locale: "en",
    text: "Dr. T. R. Owl paid $3.50 for well-known tea. “Too much!” she said. Write to\nowl@example.org, e.g. today.",
    query: "EXAMPLE owl",
    kind: "sentence",
    fields: { style: "prose" },
  },
  {
    name: "Markdown",
    locale: "en",
    text: '# Setup\n**It is quick.** Type `echo "Hi. Bye."` as in [Fig. 2](help.html?Page=2).\n- Call getUserName\n- Then stop\n```js\nstop(); // Once. No more.\n```',
    query: "user name",
    kind: "sentence",
    fields: { style: "prose", markup: "markdown" },
  },
  {
    name: "German, hyphenated",
    locale: "de",
    text: "Die Silbentrennung verhindert übergroße Lücken in schmalen Zeitungsspalten, auch beim Straßenverkehrsamt.",
    query: "ubergrosse",
    kind: "line",
    fields: { hyphens: "auto" },
  },
  { name: "Thai", locale: "th", text: "เด็กๆไปตลาดกับแม่ทุกสองสัปดาห์ แล้วซื้อปลามาให้แมวกิน", query: "แมว" },
  {
    name: "Japanese",
    locale: "ja",
    text: "こんにちは世界。人々は「ちょっと待って」と言いながら、コンピューターを使っています。",
    query: "こんぴゅーたー",
  },
  {
    name: "Chinese",
    locale: "zh",
    text: "科学家研究生命起源。她写了“山水”二字，然后回家了。",
    query: "科學家",
  },
  {
    name: "Korean",
    locale: "ko",
    text: "바다가 파랗고 하늘이 맑아서 우리는 오래 걸었습니다.",
    query: "하늘",
  },
  { name: "Hindi", locale: "hi", text: "यह पुस्तक विद्यार्थियों के लिए है। क्या आपने इसे पढ़ा?", query: "पुस्तक" },
  { name: "Arabic", locale: "ar", text: "ذهبتُ إلى السوق في الصباح. هل تريد ٣ تفاحات؟", query: "ذهبت الى" },
  { name: "Greek", locale: "el", text: "Πού είσαι; Εδώ είμαι. Έλα γρήγορα!", query: "ΓΡΗΓΟΡΑ" },
  {
    name: "Khmer, Lao and Burmese",
    locale: "km",
    text: "ខ្ញុំចូលចិត្តរៀនភាសាខ្មែរ\nຂ້ອຍມັກຮຽນພາສາລາວ\nကျွန်တော်မြန်မာစာသင်နေသည်",
    query: "ພາສາ",
  },
];
