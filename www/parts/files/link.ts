// Links hold a scenario in their fragment, which browsers send to no server.

import { batch } from "@preact/signals";
import type { Policy } from "../../../package/bindings/types";
import { type Address, address, HOME } from "../../state/address";
import { showError } from "../../state/alerts";
import { CHOICE_NAMES, replaceChoices, shownChoices } from "../../state/comparing";
import { POLICIES } from "../../state/policies";
import { type OpenScenario, replaceScenario, rival, step } from "../../state/scenario";
import { askFiles } from "../../workers/files";
import { leanSettingsOf, scenarioOf } from "./settings";

const SCENARIO = "scenario";
/** Where links of earlier releases have the second policy. */
const RIVAL = "beside";

const pathOf = ({ screen, parts }: Address): string => [screen, ...parts].filter(Boolean).join("/");

/** Null if the scenario is too large for a link. */
export async function linkTo(scenario: OpenScenario, signal: AbortSignal): Promise<string | null> {
  const fields = {
    settings: leanSettingsOf(scenario, step.peek(), rival.peek()),
    origin: scenario.example ?? null,
  };
  const { answer } = await askFiles("pack", fields, { network: scenario.network }, signal);
  if (answer === null) return null;
  const query = new URLSearchParams({ [SCENARIO]: answer });
  const here = address.peek();
  const chosen = shownChoices.value ?? {};
  for (const [name, value] of Object.entries(chosen))
    if (value !== undefined) query.set(name, value);
  const path = ["compare", "play"].includes(here.screen) ? pathOf(here) : HOME;
  return `${location.href.split(/[?#]/)[0]}#/${path}?${query}`;
}

/** Opens the scenario in the address, if it has one that is sound. */
export async function openLink(): Promise<boolean> {
  const here = address.peek();
  const { query } = here;
  const link = query.get(SCENARIO);
  if (link === null) return false;
  const beside = query.get(RIVAL) ?? "";
  try {
    const { answer, network } = await askFiles("unpack", { link });
    if (!network) return false;
    const { settings, origin } = answer;
    batch(() => {
      const named = CHOICE_NAMES.filter((name) => query.has(name));
      replaceChoices(Object.fromEntries(named.map((name) => [name, query.get(name)])));
      replaceScenario(
        { ...scenarioOf(settings, network), example: origin ?? undefined },
        settings.step,
        settings.rival ?? (Object.hasOwn(POLICIES, beside) ? (beside as Policy) : null),
      );
    });
    return true;
  } catch (error) {
    showError(error);
    return false;
  } finally {
    // Left in the address, it would undo later work at the next reload.
    if (address.peek() === here) history.replaceState(history.state, "", `#/${pathOf(here)}`);
  }
}
