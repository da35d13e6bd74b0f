import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { CampaignAction, CampaignChange, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { unitOf } from "../../parts/setup/fields";
import { LimitFields, ValueField } from "../../parts/setup/MoneyFields";
import { StrengthField } from "../../parts/setup/StrengthFields";
import { useAttempt, useRefusals } from "./useAttempt";

interface Props {
  /** Those in force. */
  settings: Setup;
  isFree: boolean;
  enter: (action: CampaignAction) => Promise<void>;
}

/** Every setting that can be changed, as the change that would set it so. */
function changeable({ strength, value, budget, at_most, rounds }: Setup): CampaignChange[] {
  return [
    { strength: strength ?? { low: 1, high: 1 } },
    { value: value ?? 1 },
    { budget: budget ?? null },
    { at_most: at_most ?? null },
    { rounds: rounds ?? null },
  ];
}

/** New settings for a campaign under way. */
export function ChangeForm({ settings, isFree, enter }: Props): JSX.Element {
  const [typed, setTyped] = useState<Partial<Setup>>({});
  const [isRefused, onRefusal] = useRefusals();
  const attempt = useAttempt();
  const setup = { ...settings, ...typed };
  const standing = changeable(settings).map((change) => JSON.stringify(change));
  const changes = changeable(setup).filter((change) => !standing.includes(JSON.stringify(change)));
  const onChange = (change: Partial<Setup>): void => setTyped({ ...typed, ...change });
  // Without a worth, the money that has been entered would be read as people.
  const lacksWorth = settings.value !== undefined && setup.value === undefined;
  const [fields, unit] = [{ setup, onChange, onRefusal }, unitOf(lacksWorth ? settings : setup)];
  const submit = async (): Promise<void> => {
    await enter({ change_together: { changes } });
    setTyped({});
  };
  return (
    <>
      <StrengthField {...fields} />
      {(!isFree || unit === "money") && <ValueField {...fields} unit={unit} />}
      {lacksWorth && (
        <Note tone="error">This campaign is in money, so a person needs a worth.</Note>
      )}
      <LimitFields {...fields} unit={isFree ? null : unit} />
      <p class="hint">
        Limits are for the whole campaign, and count what has been used. What you change here is one
        entry, which can be undone.
      </p>
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <div class="row">
        <Button
          disabled={isRefused || lacksWorth || changes.length === 0}
          onClick={() => attempt.run(submit)}
        >
          Enter the change
        </Button>
      </div>
    </>
  );
}
