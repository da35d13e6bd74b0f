// The set-up stays folded away on a first visit, until it is asked for or has something to show.

import { computed, signal } from "@preact/signals";
import { embedded, presenting } from "../../design/theme";
import { pending, refusal } from "../../parts/files/open";
import { address } from "../../state/address";
import { canUndo, rival, scenario } from "../../state/scenario";

const wish = signal<boolean | null>(null);

/** Whether the page still shows what it opens with. */
export const isFirstVisit = computed(
  () =>
    scenario.value?.example?.id === "figure-1" &&
    !canUndo.value &&
    !rival.value &&
    !address.value.query.has("scenario"),
);

export const isSetupShown = computed(() => {
  if (pending.value || refusal.value) return true;
  return wish.value ?? !(isFirstVisit.value || embedded || presenting.value);
});

/** For a visitor who goes on to another example without having asked for the set-up. */
export function keepSetupAsItIs(): void {
  wish.value = isSetupShown.value;
}

export function toggleSetup(): void {
  wish.value = !isSetupShown.value;
}
