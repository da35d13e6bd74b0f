// Between the store's scenario and the form in which it is saved.

import type { Contestant } from "../../../package/bindings/contestants";
import type { Network } from "../../../package/bindings/network";
import type { ScenarioSettings } from "../../../package/bindings/types";
import type { OpenScenario } from "../../state/scenario";
import { isAutomatic } from "../graph/layout/useLayout";

export function settingsOf(
  { title, setup, layout }: OpenScenario,
  step: number,
  rival: Contestant | null = null,
): ScenarioSettings {
  return { title, setup, step, layout: layout && Array.from(layout), ...(rival && { rival }) };
}

/** Leaves out a layout that the page would arrive at by itself. */
export function leanSettingsOf(
  scenario: OpenScenario,
  step: number,
  rival: Contestant | null,
): ScenarioSettings {
  const { network, layout } = scenario;
  return settingsOf(
    { ...scenario, layout: isAutomatic(network, layout) ? null : layout },
    step,
    rival,
  );
}

export function scenarioOf(settings: ScenarioSettings, network: Network): OpenScenario {
  const { title, setup, layout } = settings;
  return { title, setup, network, layout: layout && Float32Array.from(layout) };
}
