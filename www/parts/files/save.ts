import { type OpenScenario, rival, step } from "../../state/scenario";
import { askFiles } from "../../workers/files";
import { settingsOf } from "./settings";

/** Long enough for the browser to have started on the download. */
const URL_LIFETIME_MILLISECONDS = 60_000;

/** Hands the user a file named after a scenario's title, with this ending. */
export function download(title: string, ending: string, content: Blob | string): void {
  const words = title.replace(/(\.[a-z]+)+$/i, "").match(/[\p{L}\p{N}]+/gu) ?? ["seedwise"];
  const url = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  const name = words.join("-").toLowerCase().slice(0, 60) + ending;
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MILLISECONDS);
}

export async function saveScenario(scenario: OpenScenario): Promise<void> {
  const settings = settingsOf(scenario, step.peek(), rival.peek());
  const { answer } = await askFiles("scenario", { settings }, { network: scenario.network });
  download(scenario.title, ".seedwise.json", answer);
}
