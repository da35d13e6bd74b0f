import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import { LIMITS } from "../../../package/bindings/rules";
import type { CampaignAction } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { NumberField, TextField } from "../../design/fields";
import { askFiles } from "../../workers/files";
import { useAttempt } from "./useAttempt";

interface Props {
  network: Network;
  enter: (action: CampaignAction) => Promise<void>;
}

/** Pays anyone in the graph, at any price. */
export function Override({ network, enter }: Props): JSX.Element {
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
      <NumberField
        label="Amount paid"
        value={cost}
        min={0}
        max={LIMITS.highestCost}
        placeholder="Their listed cost"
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
