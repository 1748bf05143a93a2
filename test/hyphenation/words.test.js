import { LineSegmenter } from "segmentry";
import hyphenation from "segmentry/hyphenation";
import { describe, expect, test } from "vitest";
import { hyphenator, marked, remarked } from "./support.js";

const check = (locale, expected, options) =>
  expect(remarked(hyphenator(locale, options), expected)).toBe(expected);

describe("a word keeps its breaks", () => {
  test.each([
    ["de", "Sil=ben=tren=nung |SIL=BEN=TREN=NUNG |sil=ben=tren=nung"],
    ["de", "STRA=ßEN=BAHN |İs=tan=bu=ler |I\u0307s=tan=bu=ler"],
    ["de", "Grö=ßen=än=de=rung |Gro\u0308=ßen=a\u0308n=de=rung"],
    ["de", "„Sil=ben=tren=nung“, |(Sil=ben=tren=nung). |**Sil=ben=tren=nung** |_Sil=ben=tren=nung_"],
    ["de", "'Sil=ben=tren=nung' |Sil=ben=tren=nung…|Sil=ben=tren=nung|—|Sil=ben=tren=nung²"],
    ["de", "Do=nau-|Dampf=schiff |Leh=rer/|Schü=ler |100-|pro=zen=ti=ge |Sil=ben|😀"],
    ["de", "Leh=rer:in=nen |Leh=rer-/|Schü=ler=ver=tre=tung |example.com–|Ver=wal=tung"],
    ["de", "Auf\u200c=la=ge |Pro=ﬁ=le |Ver\u200e=wal=tung"],
    ["en", "hy=phen=ation |chil=dren's |chil=dren’s |as=so=ciate |ta=ble |project"],
    ["fr", "l'uni=ver=si=té |l’uni=ver=si=té |L’Uni=ver=si=té |«\u00a0uni=ver=si=té\u00a0»"],
    ["it", "del=l'u=ni=ver=si=tà |del=l’u=ni=ver=si=tà"],
    ["nl", "IJs=sel=meer |ijs=sel=meer"],
    ["el", "ελ=λη=νι=κός |ΕΛ=ΛΗ=ΝΙ=ΚΌΣ |ελ=λη=νι=κ\u1f79ς"],
    ["uk", "під=при=єм=ство |під=при=є\u0301м=ство"],
  ])("%s: %s", (locale, expected) => check(locale, expected));
});

describe("these stay whole", () => {
  test.each([
    "https://example.com/silbentrennung/donau-dampfschiff?kategorie=silbentrennung#abschnitt",
    "https://example.com/Hamburg–Altona/verzeichnis",
    "https://example.com/東京/verzeichnis",
    "example.com/Hamburg–Altona/verzeichnis",
    "www.example.com:8080/東京/verzeichnis",
    "urn:verwaltung:verzeichnis",
    "/verzeichnis (/verzeichnis/) `/verzeichnis`",
    "(www.silbentrennung.de)",
    "silbentrennung.de/verzeichnis",
    "localhost:8080/verzeichnis",
    "vorname.nachname+werbung@silbentrennung.de",
    "verwaltung@rechner",
    "@silbentrennung #silbentrennung",
    "/verzeichnis/unterordner ./verzeichnis C:\\Programme\\Verzeichnis",
    "silben_trennung --silbentrennung",
    "Silbentrennung2 2Silbentrennung Silben٣trennung",
    "SilbenTrennung silbenTrennung XMLTrennung",
    "Silbentrennungя",
    `https://example.com/${"a/".repeat(200)}silbentrennung`,
    "silben".repeat(50),
  ])("%s", (text) => {
    expect(hyphenator("de").split(text)).toEqual(new LineSegmenter({ locale: "de" }).split(text));
  });

  test("English words with a capital", () =>
    check("en", "Hyphenation |HYPHENATION |Éducation |hy=phen=ation"));

  test("the user's words", () => {
    const words = ["Silbentrennung", "Vereinigte Staaten"];
    check("de", "(Silbentrennung) |**Silbentrennung** |Sil=ben=tren=nun=gen |Vereinigte Staaten |Staa=ten", {
      words,
    });
  });

  test("a word joiner's neighbours", () => check("de", "Sil\u2060ben=tren=nung"));
  test("a conjunct", () => check("hi", "वि=श्व=वि=द्या=ल=य"));
});

describe("soft hyphens", () => {
  test("turn a word's automatic breaks off, and only that word's", () => {
    check("de", "Silben~=trennung |Sil=ben=tren=nung |Do=nau-|Dampfschiff~=fahrt");
  });

  test("are the only breaks of manual", () => {
    check("de", "Silben~=trennung |Silbentrennung~ |a~\n|b", { hyphens: "manual" });
  });

  test("are ignored by none, which keeps the breaks that the text has without them", () => {
    check("de", "Silben~trennung |a~~b |gut-~|bekannt |-~heit |東~|京 |~x |a~\n|b", { hyphens: "none" });
  });
});

describe("conventions", () => {
  test("Tamil and Malayalam show no hyphen, except in a word of another script", () => {
    check("ta", "த|மிழ்|நாட்|டின் |தமிழ்~|நாடு |soft~=ware");
    const broken = marked(hyphenator("ml"), "മലയാളത്തിലെ");
    expect(broken).toContain("|");
    expect(broken).not.toContain("=");
  });

  test.each([
    ["pl", "czarno-|biały", true],
    ["cs", "česko-|polský", true],
    ["pt-BR", "guarda-|chuva", true],
    ["es", "teórico-|práctico", true],
    ["es", "Ruiz-|Giménez", false],
    ["pl", "czarno -|biały", false],
    ["pl", "https://example.com/czarno-|biały", false],
    ["de", "schwarz-|weiß", false],
  ])("%s repeats the hyphen of %s: %s", (locale, text, repeats) => {
    expect(hyphenator(locale).repeatsHyphen(text.replace("|", ""), text.indexOf("|"))).toBe(repeats);
  });
});

describe("options", () => {
  test("segments have hyphen only with the option", () => {
    const segments = (options) => [...new LineSegmenter({ locale: "en", ...options }).segment("ta\u00adble")];
    expect(segments({ hyphenation })).toStrictEqual([
      { segment: "ta\u00ad", index: 0, mandatory: false },
      { segment: "ble", index: 3, mandatory: true },
    ]);
    expect(segments({ hyphens: "manual" })).toStrictEqual([
      { segment: "ta\u00ad", index: 0, mandatory: false, hyphen: true },
      { segment: "ble", index: 3, mandatory: true, hyphen: false },
    ]);
    expect(new LineSegmenter().resolvedOptions()).not.toHaveProperty("hyphens");
  });

  test.each([
    [undefined, [5, 2, 2], "Sil=ben=tren=nung |Ha=sen |Hase"],
    [[4], [4, 2, 2], "Ha=se"],
    [[6, 4], [6, 4, 4], "Silben=tren=nung |Hasen"],
    [["auto", 3, 5], [5, 3, 5], "Sil=ben=trennung"],
    [[undefined, 4, "auto"], [5, 4, 2], "Silben=tren=nun=gen"],
    [[5, 3, 2], [5, 3, 2], "Bu\u0308cher |Bücher"],
  ])("hyphenateLimitChars %j", (hyphenateLimitChars, resolved, expected) => {
    check("de", expected, { hyphenateLimitChars });
    expect(hyphenator("de", { hyphenateLimitChars }).resolvedOptions().hyphenateLimitChars).toEqual(resolved);
  });

  test.each([{ wordBreak: "auto-phrase" }, { wordBreak: "break-all" }, { lineBreak: "anywhere" }])(
    "%j turns hyphenation off",
    (options) => {
      const segmenter = hyphenator("de", options);
      expect(segmenter.resolvedOptions().hyphens).toBe("none");
      expect(marked(segmenter, "Silbentrennung Silben~trennung")).not.toContain("=");
    },
  );

  test.each([
    [{ hyphens: "on" }, RangeError, "hyphens must be one of manual, auto, none"],
    [{ hyphens: true }, TypeError, "hyphens"],
    [{ hyphenation: "de" }, TypeError, "hyphenation must be of type DataProvider"],
    [{ hyphenation: import("segmentry/hyphenation/de") }, TypeError, "await"],
    [{ hyphenateLimitChars: 5 }, TypeError, "[word, before, after]"],
    [{ hyphenateLimitChars: [5, 2, 2, 2] }, TypeError, "[word, before, after]"],
    [{ hyphenateLimitChars: [5, "2"] }, TypeError, "hyphenateLimitChars"],
    [{ hyphenateLimitChars: [5, 1.5] }, RangeError, "integer"],
    [{ hyphenateLimitChars: [-1] }, RangeError, "0 or more"],
  ])("%j is refused", (options, type, message) => {
    expect(() => hyphenator("de", options)).toThrow(type);
    expect(() => hyphenator("de", options)).toThrow(message);
  });
});
