// The hybrid model's words in Chinese and Japanese. The cases are model-labelled.
import { describe, expect, test } from "vitest";
import { create } from "../support/segmenters.js";

const segmenter = create("word", { model: "hybrid" });
const cut = (text) => segmenter.split(text).join("|");
const expectWords = (labelled) => expect(cut(labelled.replaceAll("|", ""))).toBe(labelled);

test.each([
  "こんにちは|世界",
  "昨日|は|寿司|を|食べ|まし|た",
  "東京|都|に|住ん|で|い|ます",
  "それ|って|高く|ない|の",
  "電車|が|止まっ|ちゃっ|た|ん|だ|けど",
  "研究|生命|起源",
  "我们|在|图书|馆|学习",
  "请|输入|密码",
  "他|买|了|两|张|车票",
  "我們|在|臺灣|吃|早餐",
  "結婚|的|和|尚未|結婚|的",
  "騎|機車|去|夜市|買|雞排",
  "组件|挂载|后|再|发|请求",
  "佢|搭|地鐵|返工|成日|遲到",
  "きょう|は|こうえん|で|ともだち|と|あそん|だ",
])("cuts short units: %s", expectWords);

// The model takes 本书 for "this book", and いちごと for one word. Move a case up once it passes.
test.fails.each(["他|买|了|三|本|书", "いちご|と|ぶどう|と|もも|が|すき"])(
  "is known to miscut %s",
  expectWords,
);

test.each([
  ["这个问题没有简单的答案", "這個問題沒有簡單的答案"],
  ["他们在图书馆里看着电视", "他們在圖書館裡看著電視"],
  ["经济发展带来了环境问题", "經濟發展帶來了環境問題"],
])("cuts %s as it does %s", (simplified, traditional) => {
  expect(segmenter.breakpoints(traditional)).toEqual(segmenter.breakpoints(simplified));
});

describe("katakana", () => {
  const loanwords = [
    "サブスクリプション",
    "デプロイ",
    "スマートフォン",
    "アスパラガス",
    "エスカレーター",
    "カリキュラム",
    "コンストラクタ",
    "オーケストレーション",
    "マヨネーズ",
    "ハラスメント",
  ];
  const compounds = [
    "データベース|サーバー",
    "クラウド|ストレージ|サービス",
    "オンライン|ショッピング",
    "チョコレート|ケーキ",
    "クレジット|カード",
    "デジタル|カメラ|ケース",
    "ガソリン|スタンド",
  ];

  test.each([...loanwords, ...compounds])("%s, alone and in a sentence", (words) => {
    expectWords(words);
    expectWords(`新しい|${words}|を|見|た`);
  });

  test.each([
    ["データベースサーバーのバックアップ", "ﾃﾞｰﾀﾍﾞｰｽｻｰﾊﾞｰのﾊﾞｯｸｱｯﾌﾟ"],
    ["ガソリンスタンドでパンを買った", "ｶﾞｿﾘﾝｽﾀﾝﾄﾞでﾊﾟﾝを買った"],
  ])("%s is cut alike when half-width or decomposed", (text, halfWidth) => {
    expect(cut(halfWidth).normalize("NFKC")).toBe(cut(text));
    expect(cut(text.normalize("NFD")).normalize()).toBe(cut(text));
  });
});

test.each([
  "昨日|ヴォルデンガルト|が|来|た",
  "ザルキエヴィッチ|さん|は|医者|です",
  "私|は|ケフィラノス|と|話し|た",
  "グリムヴァルド|大統領|の|演説",
  "我|见到|了|克鲁兹瓦尔德|先生",
  "他|和|布兰科维奇|在|北京",
  "卡拉姆津斯基|是|作家",
  "我們|去|了|烏爾姆巴赫",
  "张|晓彤|是|学生",
])("an unknown name stays whole and takes no neighbour: %s", expectWords);

test.each(["𠮷田|さん|が|来|まし|た", "昨日|𩸽|を|食べ|た", "𠀋|と|𡈽|は|漢字|です", "王|𠅤文|是|学生"])(
  "an ideograph past U+FFFF is a character like any other: %s",
  expectWords,
);
