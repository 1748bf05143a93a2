// The Burmese teacher cuts a verb's particle off any word that seems to have one, and so shreds nouns such as
// မနက် (morning, not "not deep") and ဟိုတယ် (hotel). What follows a word in the text tells which it is.

const NEGATION = "မ";
const VERB_ENDINGS = new Set(["သည်", "တယ်", "မည်", "မယ်"]);
/** Plurals, and the case markers that do not also follow a clause. */
const AFTER_NOUN = new Set("က မှ သို့ အထိ ၏ ရဲ့ များ တွေ".split(" "));
/** The end of a sentence, quotation marks, and what closes a negated verb. */
const AFTER_VERB = /^(?:[။"”]|(?:ဟု|လို့|ဘူး|ဘဲ|ပါ|ပေ|ခဲ့|ခင်|မီ|သော|တဲ့)$)/;

/** The words of `dictionary` that the labels cut into a verb and its particle, though the text uses them as nouns. */
export function shreddedNouns(lines: string[], dictionary: ReadonlySet<string>): Set<string> {
  const nounVotes = new Map<string, number>();
  for (const line of lines) {
    const words = line.split("|").filter((word) => word.trim());
    for (let at = 2; at < words.length; at++) {
      const [first, second, next] = [words[at - 2], words[at - 1], words[at]];
      const whole = first + second;
      if ((first !== NEGATION && !VERB_ENDINGS.has(second)) || !dictionary.has(whole)) continue;
      const vote = Number(AFTER_NOUN.has(next)) - Number(AFTER_VERB.test(next));
      nounVotes.set(whole, (nounVotes.get(whole) ?? 0) + vote);
    }
  }
  return new Set([...nounVotes].filter(([, votes]) => votes > 1).map(([word]) => word));
}
