import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../design/Button";
import { Note } from "../design/blocks";
import { address } from "../shell/address";
import { showError } from "../shell/alerts";
import { type OpenScenario, scenario } from "../store/scenario";
import { useAnswer } from "../store/useAnswer";
import { Dialog } from "./Dialog";
import { saveScenario } from "./export/save";
import { linkTo } from "./link";

function LinkField({ link, hint }: { link: string; hint: string }): JSX.Element {
  const [isCopied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  };
  useEffect(() => setCopied(undefined), [link]);
  return (
    <>
      <div class="field">
        <label for="share-link">Link</label>
        <input
          id="share-link"
          readOnly
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <p class="hint">{hint}</p>
      </div>
      <Button kind="primary" icon={isCopied ? "check" : undefined} onClick={copy}>
        <span role="status">{isCopied ? "Copied" : "Copy link"}</span>
      </Button>
      {isCopied === false && (
        <Note>This browser does not allow that. Select the link and copy it.</Note>
      )}
    </>
  );
}

function ScenarioLink({ open }: { open: OpenScenario }): JSX.Element {
  const { value: link, error } = useAnswer((signal) => linkTo(open, signal), [open]);
  return (
    <>
      {link && (
        <LinkField
          link={link}
          hint="It opens this scenario at this step. All of it is inside the link: nothing is uploaded, and whoever has the link has the graph."
        />
      )}
      {link === null && (
        <Note>
          This graph is too large for a link. Send the scenario file instead: it opens at this same
          step.
        </Note>
      )}
      {error && <Note tone="error">{error}</Note>}
      {link === undefined && !error && <p class="hint">Making the link…</p>}
      <Button
        kind={link === null ? "primary" : "plain"}
        onClick={() => saveScenario(open).catch(showError)}
      >
        Save the scenario file
      </Button>
    </>
  );
}

export function ShareDialog(): JSX.Element {
  const isLesson = address.value.screen === "learn";
  return (
    <Dialog title="Share" kind="menu">
      {isLesson || !scenario.value ? (
        <LinkField link={location.href} hint="It opens this page." />
      ) : (
        <ScenarioLink open={scenario.value} />
      )}
    </Dialog>
  );
}
