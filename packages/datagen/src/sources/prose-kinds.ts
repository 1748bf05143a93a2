import * as Kind from "@segmentry/segmenter/prose/kinds";
import { type CodePointSet, contains } from "../rules/code-point-set.ts";

/** The variables of a rule file that give kinds. The first that holds a character wins. */
const KIND_VARIABLES = {
  KindSoftLineEnd: Kind.SOFT_LINE_END,
  KindParagraph: Kind.PARAGRAPH,
  KindSpace: Kind.SPACE,
  KindDot: Kind.DOT,
  KindEllipsis: Kind.ELLIPSIS,
  KindQuery: Kind.QUERY,
  KindColon: Kind.COLON,
  KindStop: Kind.STOP,
  KindTitleOpener: Kind.TITLE_OPENER,
  KindSpeechOpener: Kind.SPEECH_OPENER,
  KindOpener: Kind.PLAIN_OPENER,
  KindCloser: Kind.CLOSER,
  KindLeftQuote: Kind.LEFT_QUOTE,
  KindRightQuote: Kind.RIGHT_QUOTE,
  KindEvenQuote: Kind.EVEN_QUOTE,
  KindDash: Kind.DASH,
  KindComma: Kind.COMMA,
  KindAddress: Kind.ADDRESS,
  KindBullet: Kind.BULLET,
  KindReferenceMark: Kind.REFERENCE_MARK,
  KindDigit: Kind.DIGIT,
  KindNumeral: Kind.NUMERAL,
  KindCapital: Kind.CAPITAL,
  KindConsonant: Kind.CONSONANT,
  KindSmall: Kind.SMALL,
  KindIdeograph: Kind.IDEOGRAPH,
  KindUnspaced: Kind.UNSPACED,
  KindCaseless: Kind.CASELESS,
  KindExtend: Kind.EXTEND,
};

/** The kinds of character that a rule set defines for prose. */
export class ProseKinds {
  readonly sets: CodePointSet[];

  constructor(setOf: (variable: string) => CodePointSet) {
    this.sets = Object.keys(KIND_VARIABLES).map(setOf);
  }

  /** The bits of a role that hold the kind. */
  role(codePoint: number): number {
    const kind = Object.values(KIND_VARIABLES).find((_, index) => contains(this.sets[index], codePoint));
    return Math.log2(kind ?? Kind.OTHER) << Kind.KIND_SHIFT;
  }
}
