// The Thai teacher joins a name to the noun before it, so that a search for the name alone would miss it.

/** Nouns that say what kind of thing a name names: province, country, road, company, Mr and so on. */
const NAME_HEADS =
  `จังหวัด ประเทศ อำเภอ ตำบล เขต ถนน เมือง แม่น้ำ เกาะ ทวีป มหาวิทยาลัย โรงเรียน โรงพยาบาล กระทรวง กรม บริษัท
  ธนาคาร สำนักงาน วัด นางสาว นาง นาย`.split(/\s+/);
/** A name has three code points or more, and starts with a consonant or a leading vowel. นายก is "president". */
const HEAD_AND_NAME = new RegExp(`^(?!นายก)(${NAME_HEADS.join("|")})([ก-ฮเ-ไ].{2,})$`);

/** Cuts จังหวัด|ขอนแก่น, but not the compounds that `dictionary` lists. */
export function detachNameHeads(line: string, dictionary: ReadonlyMap<string, number>): string {
  const detach = (word: string) => (dictionary.has(word) ? word : word.replace(HEAD_AND_NAME, "$1|$2"));
  return line.split("|").map(detach).join("|");
}
