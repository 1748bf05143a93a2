import { SentenceSegmenter } from "segmentry";
import { describe, expect, test } from "vitest";
import { NEWLINES, reading } from "./support.js";

// "¦" is a boundary, and "¡" one that is there only with newlines: "break".
const MARKDOWN = {
  "code spans": [
    'Run `git commit -m "Fix bug. Add test"` to save it. ¦Then push.',
    "Start it with `tool. start` and wait. ¦A log appears.",
    "Leave `todo! {}` in the empty branch. ¦Fill it in later.",
    "It ends. ¦`foo` starts one, and so ends `a`. ¦Then ``a ` b. C`` is one.",
    "A `span. It\ngoes on` here.",
    "Not \\`code. ¦It is escaped\\`.",
  ],
  "blocks of code": [
    "Try this:\n¦```js\nconst side = ok ? Left : Right;\n\nf(). G\n```\n¦It picks one.",
    "¦~~~~\n~~~\nA. B\n~~~~\n\n¦```\nC\n```",
    "¦1. Run:\n¦   ```\n   a. B\n\n   ```\n¦2. Wait.",
    "¦> ```\n> a. B\n¦Out. ¦Here.",
    "Code:\n\n¦    a. B\n\n    c. D\n\n¦Text.",
    "Open:\n¦```\na. B\n\n# No heading\n\nC. D",
  ],
  formulas: [
    "We get $5! = 120$ ways. ¦That is a lot.",
    "So \\(n! > N\\) holds. ¦And $\\text{Stop. Now}$ too.",
    "Then\n¡\\[\na! B\n- c\n=\n\\]\n¡is it.",
    "Then\n¡$$\n+ n! K\n$$\n\n¦Next.",
    "So $$x = 1.$$ ¦Then \\begin{align*} a! B \\\\[2pt] c \\end{align*} ends.",
  ],
  "environments that stand alone": [
    "So \\begin{cases} n! Big \\end{cases} and \\begin{Bmatrix} n! Big \\end{Bmatrix} hold.",
  ],
  "a dollar sign that ends a clause": [
    "One is 5$. ¦Two are 6$. ¦Buy.",
    "Ours is $$. ¦Theirs is $$$. ¦Mine is $$.",
    "它是5$。¦是6$。",
  ],
  "a formula and a tag": [
    'Set $HOME. ¦<a title="a$b now. Then">Go</a>',
    "Set $_. ¦<code>a$b now. Then</code>",
    "So $a<b! Big$ and $c>d$ and $<p>! Big$ hold.",
  ],
  "alerts and tasks": ["> [!NOTE]\n> It is late. ¦Go.", "- [ ] 1. Rinse\n¦- [x] 2. Dry\n¦- [x](u) too"],
  "blocks of HTML, whose lines are not Markdown": [
    '<p><a href="u"><img\n  alt="One. Two"\n></a></p>\n\n¦Text.',
    "<details><summary>More</summary>¦<pre>\n# One. Two\n\n- three\n</pre></details>\n\n¦Text.",
    "<div>\n  <!-- note -->\n    <p>One. ¦Two.</p>\n</div>",
    '> <p>A <a\n> title="One. Two">link</a>.',
  ],
  prices: [
    "It costs $5. ¦The other is $6. ¦Buy both.",
    "Pay $5 now. ¦Then 6$ later.",
    "Pay $1,000. ¦Then $x$ is free.",
    "价格是$5。¦然后是6$。",
    "Set $HOME first. ¦Then set $PATH too.",
  ],
  "links and images": [
    "Here is ![A cat. It sleeps.](cat.png) for you. ¦Enjoy.",
    'See [it](http://a.b/c?D=(e.F) "One. Two"). ¦Then [Part 1. Basics](u) now.',
    "[Read it.](u) ¦[Then this][A. B] one. ¦<https://a.b/?C> too.",
    'Text.\n\n¦[a]: http://a.b/?C "One. Two"\n¦[b]: u\n\n¦[Ann]: Hello there. ¦Bye.',
  ],
  citations: [
    "It is so.[^a] ¦And so. [^2] ¦And so.[[3]](u) ¦And so.【4:0†source】 ¦And so![5] ¦End.\\[6\\] ¦Yes.",
    "Text.\n\n¦[^a]: A note. ¦More.\n¦[^b]: Another.",
  ],
  emphasis: [
    "**It is out.** ¦*We* cross. ¦~~Not now.~~ ¦_Ask **Dr.** Owl._ ¦Go.",
    "**你好。**¦下一句。¦**再见**。",
    "Use my_name. ¦And 2 * 3. ¦Done.",
  ],
  "headings, items and quotations": [
    "You need:\n¦- two eggs\n¦- some flour",
    "# 1. Title\n¦text\n¦## Next ##\n¦> quoted\n¡> on. ¦More\n¦> - item\n\n¦Title\n===\n¦text\n\n¦---\n¦end",
    "1. Rinse. ¦Dry\n¡   well\n¦2) Fold\n¦    * twice\n¦-\n¦- last",
    "**Steps:**\n¦2. Dry\n¦• Fold\n¦        - Store",
    "A hard  \n¦break and\\\n¦another",
  ],
  "a byte order mark": [
    "\ufeff# Title\n¦text",
    "\ufeff```\nGo. Now\n```\n¦Text. ¦More.",
    "\ufeff\n\n- a\n¦- b",
  ],
  tables: [
    "See:\n¦| A. B | C! D |\n¦|---|---|\n¦| e. F | `|` |\n\n¦Text. ¦More.",
    "Name | Is it? Yes\n¦--- | ---\n¦a. B | c",
  ],
  "HTML inside it": [
    'A <b title="C. D">word.</b> ¦Next <!-- E. F --> one.',
    "Text\n¦<details>\n<summary>More</summary>\n\n¦Inside.\n\n</details>\n\n¦<pre>\na. B\n\n- c\n</pre>\n¦End.",
    '> A <a\n> b="C. D">link</a>.',
  ],
  "broken markup, which costs its own paragraph": [
    "An `open span. ¦Next.\n\n¦A `closed. One` here.",
    "An \\[ open one. ¦Next.\n\n¦Then \\] this. ¦And $$ one.\n\n¦Last $$ one. ¦End.",
    'A [link](u "open. ¦Next.\n\n¦One") more. ¦End.',
    "Use the <script> tag. ¦It runs.\n\n¦```\n</script>\n```",
    "<!-- open. ¦Next.\n\n¦# Title",
  ],
};

const HTML = {
  "inline tags": [
    "<b>The tide is out.</b> ¦We can cross now.",
    'See <a href="/x" title="Read this. Now">the guide</a> today. ¦It helps.',
    "Ask <i>Dr.</i> Owl. ¦<em><b>Now</b></em>. ¦Go.<span> </span>¦Stop. </b>¦Yes.",
    "<A TITLE='a > b. C' x=y.Z\n\n  hidden>One</A>. ¦Two.",
  ],
  "a speech engine's tags": [
    '<note text="Wait. Then go"/>Hello there. ¦Come in.',
    '<speak><s>One.</s>¦<s> Two.</s> ¦<break time="1.5s"/>Three.<break/> ¦At <say-as a="b">5</say-as> now.</speak>',
    '<amazon:effect name="whispered">Hush.</amazon:effect> ¦Go.',
  ],
  "a speech engine's pauses": [
    '<s>One.</s>¦<s>Two.</s><break/>¦<s>Three.<break time="1s"/>¦Ask Dr.<break/>Owl</s>',
    'Say "<s>Stop.</s>" ¦Go.',
  ],
  "attributes that browsers accept": [
    'Go¦<p class="a", id="b"; title="One. Two">on</p>¦<p data-名前="One. Two">there</p>',
  ],
  "an element inside another of its name": [
    "See <svg><svg></svg><svg/><text>One. Two</text></svg> and <code><code>a</code> now. Then</code> too.",
    "<p>An <code>open one. ¦A <code>closed. One</code> here.</p>",
  ],
  "a formula and a tag": [
    '<p>Set $HOME. ¦<a title="a$b now. Then">Go</a> or $$ <!-- $$ One. Two --></p>',
    "<li>$a¦<li>b$¦<li>\\(a¦<li>b\\)",
    "So \\[ n! Big <br> a<b \\] holds.",
  ],
  "block elements": [
    "<h1>Title</h1>¦<p>One.</p>\n¦<p>two¦<p>three<br>¦four</p>¦<hr><ul>\n<li>a</li>\n¦<li>b</li></ul>¦tail",
    "<table><tr><td>a</td>¦<td>b</td></tr>¦<tr><td>c</td></tr></table>",
    "<p>One\n¡line</p>¦<p>&nbsp;Two\n\n¦three</p><p> </p>",
  ],
  "elements without prose": [
    "Call <code>a. B <b>c! D</b></code> now. ¦<code>x</code> ends.",
    "Text¦<pre>a. B\n\n<b>c</b>. D</pre>¦more",
    '<p>A.</p>¦<script>if (a<b) c = "</p>. D";</script>¦<style>a { b: c }. D</style>¦<p>E.</p>',
    '<script><!-- w("<script>a. B</script>"). C --></script>¦Text.',
    "One <!-- A. B\n\n<p> --> two. ¦<!-->Three <![CDATA[ A. B ]]> four <?php a ?. B ?> five.",
    "So <math><mi>n</mi>! <mi>K</mi></math> and \\(n! K\\) hold. ¦<td>$5</td>¦<td>6$</td>",
  ],
  "a byte order mark": ["\ufeff<!DOCTYPE html><p>One.</p>¦<p>Two.</p>"],
  "character references": [
    "One&#46; ¦Two&#x21;&nbsp;¦&ldquo;Three.&rdquo; ¦Four&hellip; ¦&Eacute;tienne left.&#148; ¦Dr.&nbsp;Owl",
    "Tom &amp; Jerry&trade;. ¦R&D; more. ¦&#0; &#xD800; &#99999999; End.",
  ],
  citations: ['It is so.<sup><a href="#a">[1]</a></sup> ¦And 5 m<sup>2</sup>. ¦And so.<sup>2,3</sup> ¦End.'],
  "broken markup, which costs its own paragraph": [
    '<p>An <a href="x>open one. ¦Next.</p>¦<p>More. ¦<a href="y">Fine</a></p>',
    "<p>An <code>open one. ¦Next.</p>¦<p>A <code>closed. One</code> here.</p>",
    "<p>A <!-- comment. ¦Next.</p>¦<p>A <script>b. ¦Then.</p>¦<pre>One. ¦Two.",
    "If a <b and c. ¦Then d > e. ¦And 1 < 2. ¦Yes.",
  ],
};

/** Prose takes the letter in "a. B" for an initial, and would not end there even without markup. */
const withSureEnds = (marked) => [marked, marked.replace(/\b([a-z])\. (?=[a-z]\b)/gi, "$1! ")];

describe.each([
  ["markdown", MARKDOWN],
  ["html", HTML],
])("%s", (markup, groups) => {
  test.each(Object.entries(groups))("%s", (_, cases) => {
    for (const newlines of NEWLINES) {
      const segmenter = reading(markup, newlines);
      for (const lineEnd of ["\n", "\r\n", "\r"]) {
        for (const marked of cases.flatMap(withSureEnds)) {
          const segments = marked
            .replaceAll("¡", newlines === "break" ? "¦" : "")
            .replaceAll("\n", lineEnd)
            .split("¦")
            .filter(Boolean);
          expect.soft(segmenter.split(segments.join(""))).toEqual(segments);
        }
      }
    }
  });
});

test("a number after a word goes on with a wrapped sentence, as in CommonMark", () => {
  expect(reading("markdown", "space").split("The windows number\n14) or so.")).toHaveLength(1);
});

test("the option is checked, and reported", () => {
  expect(reading("html").resolvedOptions().markup).toBe("html");
  expect(new SentenceSegmenter().resolvedOptions().markup).toBe("none");
  expect(() => reading("tex")).toThrow(/markup must be one of none, markdown, html/);
  expect(() => new SentenceSegmenter({ markup: "html" })).toThrow(
    new RangeError('markup needs style "prose"'),
  );
});

test("sentences, explain and abbreviations read through markup", () => {
  const segmenter = new SentenceSegmenter({
    locale: "en",
    style: "prose",
    markup: "markdown",
    abbreviations: ["Zork."],
  });
  const text = "# Hi\n\nAsk **Zork.** Owl `a. B` now. Go.\n";
  expect(segmenter.sentences(text)).toEqual(["# Hi", "Ask **Zork.** Owl `a. B` now.", "Go."]);
  expect(segmenter.explain(text)).toMatchObject([
    { index: text.indexOf("Ask"), breaks: true, rule: "markup" },
    { index: text.indexOf("Owl"), breaks: false, entry: "Zork." },
    { index: text.indexOf("Go"), breaks: true },
  ]);
});
