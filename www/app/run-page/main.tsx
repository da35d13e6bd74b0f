// The entry of a run that is saved as one web page. scripts/lib/runPage.js builds it.

import { render } from "preact";
import "../../design/theme";
import { networkOf } from "../../../package/bindings/network";
import type { NetworkColumns, ScenarioSettings } from "../../../package/bindings/types";
import { scenarioOf } from "../../parts/files/settings";
import { showUncaughtErrors } from "../../state/alerts";
import { replaceScenario } from "../../state/scenario";
import { SavedRun } from "./SavedRun";

/** `file` is a scenario file that this same release wrote, and so needs no reader. */
export function play(file: ScenarioSettings & { network: NetworkColumns }): void {
  document.title = `${file.title} · Seedwise`;
  showUncaughtErrors();
  replaceScenario(scenarioOf(file, networkOf(file.network)), 0, file.rival);
  render(<SavedRun />, document.getElementById("app") ?? document.body);
}
