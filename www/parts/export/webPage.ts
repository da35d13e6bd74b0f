// A run as one web page, which holds the player and needs no server.

import template from "virtual:run-page";
import { type OpenScenario, rival } from "../../state/scenario";
import { askFiles } from "../../workers/files";
import { download } from "../files/save";
import { settingsOf } from "../files/settings";
import { base64Of } from "./base64";

/** In base64, no name can be taken for markup. */
async function packed(content: Blob): Promise<string> {
  return base64Of(new Response(content.stream().pipeThrough(new CompressionStream("gzip"))));
}

export async function saveWebPage(scenario: OpenScenario): Promise<void> {
  const settings = settingsOf(scenario, 0, rival.peek());
  const { answer } = await askFiles("scenario", { settings }, { network: scenario.network });
  download(scenario.title, ".html", template.replace("{{scenario}}", await packed(answer)));
}
