// Which step comes before and after which.

import { type ReadonlySignal, signal } from "@preact/signals";
import { presenting, setParameter } from "../../design/theme";
import { CLASS_GAME } from "../../parts/lesson/usePaging";
import { STOPS, type Stop } from "./course";

const PARAMETER = "optional";

const source = signal(new URLSearchParams(location.search).has(PARAMETER));
/** Whether a presenter has asked for the optional steps. The address keeps the choice. */
export const wantsOptional: ReadonlySignal<boolean> = source;

export function setWantsOptional(isWanted: boolean): void {
  source.value = isWanted;
  setParameter(PARAMETER, isWanted ? "" : null);
}

/** A reader meets every step, and a class those of its plan. */
function isOnTheWay({ isOptional }: Stop): boolean {
  return !isOptional || !presenting.value || wantsOptional.value;
}

/** The paths on either side of a step, or of the sandbox, which comes after the last. */
export function neighboursOf(stop?: Stop): { back: string; next?: string } {
  const place = stop ? STOPS.indexOf(stop) : STOPS.length;
  const before = STOPS.slice(0, place).findLast(isOnTheWay);
  const after = STOPS.slice(place + 1).find(isOnTheWay);
  const end = presenting.value ? CLASS_GAME : "learn/sandbox";
  return {
    back: before ? `learn/${before.path}` : "learn",
    next: after ? `learn/${after.path}` : stop && end,
  };
}
