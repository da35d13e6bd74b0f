// The small made-up network that the manual uses too.

import fees from "../../../examples/fees.csv?raw";
import friends from "../../../examples/friends.csv?raw";
import { openFiles } from "../../parts/files/open";
import { changeSetup, scenario } from "../../state/scenario";

const WORTH_OF_A_PERSON = 20;

export async function openSample(): Promise<void> {
  const before = scenario.value?.network;
  await openFiles([new File([friends], "friends.csv"), new File([fees], "fees.csv")]);
  if (scenario.value?.network === before) return;
  changeSetup({ value: WORTH_OF_A_PERSON, budget: undefined, rounds: undefined });
}
