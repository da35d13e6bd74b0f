import { type OpenScenario, rival, step } from "../../state/scenario";
import { askFiles } from "../../workers/files";
import { settingsOf } from "./settings";

/** Long enough for the browser to have started on the download. */
const URL_LIFETIME_MILLISECONDS = 60_000;

/** Excel reads a CSV file as UTF-8 only after a byte-order mark. Plain ASCII needs none. */
async function markedForExcel(file: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return bytes.some((byte) => byte > 127) ? new Blob(["\uFEFF", file]) : file;
}

/** Hands the user a file named after a scenario's title, with this ending. */
export async function download(
  title: string,
  ending: string,
  content: Blob | string,
): Promise<void> {
  const words = title.replace(/(\.[a-z]+)+$/i, "").match(/[\p{L}\p{N}]+/gu) ?? ["seedwise"];
  const file = typeof content === "string" ? new Blob([content]) : content;
  const url = URL.createObjectURL(ending.endsWith(".csv") ? await markedForExcel(file) : file);
  const name = words.join("-").toLowerCase().slice(0, 60) + ending;
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MILLISECONDS);
}

export async function saveScenario(scenario: OpenScenario): Promise<void> {
  const settings = settingsOf(scenario, step.peek(), rival.peek());
  const { answer } = await askFiles("scenario", { settings }, { network: scenario.network });
  await download(scenario.title, ".seedwise.json", answer);
}
