import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import { LIMITS } from "../../../package/bindings/rules";
import type { CampaignAction } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { TextField } from "../../design/fields";
import { AmountField } from "../../parts/setup/AmountField";
import type { Unit } from "../../parts/setup/fields";
import { askFiles } from "../../workers/files";
import { useAttempt } from "./useAttempt";

interface Props {
  network: Network;
  unit: Unit;
  enter: (action: CampaignAction) => Promise<void>;
}

/** Pays anyone in the graph, at any price. */
export function Override({ network, unit, enter }: Props): JSX.Element {
  const [name, setName] = useState("");
  const [cost, setCost] = useState<number | null>(null);
  const [isRefused, setRefused] = useState(false);
  const attempt = useAttempt();
  const pay = async (): Promise<void> => {
    const { answer: node } = await askFiles("name", { name }, { network });
    await enter({ pay: { node, cost } });
    setName("");
    setCost(null);
  };
  return (
    <>
      <TextField label="Name" value={name} onChange={setName} />
      <AmountField
        unit={unit}
        label="Amount paid"
        value={cost}
        min={0}
        max={LIMITS.highestCost}
        placeholder="Their listed fee"
        onChange={setCost}
        onRefusal={setRefused}
        onClear={() => setCost(null)}
      />
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <div class="row">
        <Button disabled={isRefused} onClick={() => attempt.run(pay)}>
          Enter the payment
        </Button>
      </div>
    </>
  );
}
