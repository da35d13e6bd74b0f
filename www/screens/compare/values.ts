// Reads the values of a sweep, where a comma may part two numbers or the thousands of one.

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const WITH_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

export type Reading = { values: number[]; error?: never } | { values?: never; error: string };

/** In rising order, without repeats. Empty text gives none. */
export function readValues(text: string): Reading {
  let words = text.split(/,?[\s;]+,?|,$/).filter(Boolean);
  if (words.length === 1) {
    const [word] = words;
    if (!WITH_THOUSANDS.test(word)) words = word.split(",").filter(Boolean);
    else if (!word.includes(",0"))
      return {
        error: `“${word}” may be one number or several. Write ${word.replaceAll(",", "")}, or put a space after each comma.`,
      };
  }
  const plain = words.map((word) => (WITH_THOUSANDS.test(word) ? word.replaceAll(",", "") : word));
  const wrong = plain.find((word) => !NUMBER.test(word) || !(0 < +word && +word < Infinity));
  if (wrong !== undefined)
    return {
      error: `“${wrong}” cannot be used. Enter positive numbers, such as 0.5, 20, 1250.`,
    };
  return { values: [...new Set(plain.map(Number))].sort((a, b) => a - b) };
}

/** Those of a link or of kept work, in which bare commas have always parted numbers. */
export function storedValues(text: string): number[] {
  return readValues(text).values ?? readValues(text.replaceAll(",", ", ")).values ?? [];
}
