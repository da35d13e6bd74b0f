// SVG does not wrap text, so it is measured here.

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

export function widthOf(text: string, font: string): number {
  ruler.font = font;
  return ruler.measureText(text).width;
}

function cutToFit(line: string, font: string, width: number): string {
  if (widthOf(line, font) <= width) return line;
  const letters = [...line].slice(0, width);
  while (letters.length > 0 && widthOf(`${letters.join("")}…`, font) > width) letters.pop();
  return `${letters.join("")}…`;
}

/** What does not fit on the last line is cut off. */
export function wrap(text: string, font: string, width: number, mostLines: number): string[] {
  const [first, ...words] = text.split(" ");
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length < mostLines && widthOf(longer, font) > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines.map((line) => cutToFit(line, font, width));
}
