import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { address } from "../../state/address";
import { showError } from "../../state/alerts";
import { type OpenScenario, scenario } from "../../state/scenario";
import { saveShownCampaign } from "../../state/shown";
import { useAnswer } from "../../state/useAnswer";
import { Dialog } from "../files/Dialog";
import { linkTo } from "../files/link";
import { saveScenario } from "../files/save";
import { CampaignDialog } from "./CampaignDialog";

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

function destination(): string {
  const { screen, parts } = address.value;
  if (screen === "play" && parts[1])
    return `a challenge to beat ${parts[1]}, on this network and in this world`;
  if (screen === "play") return `a game on this network, in ${parts[0] ? "this" : "a new"} world`;
  if (screen === "compare") return "this comparison, on this network with its targets and costs";
  if (screen === "campaign") return "this network, its targets and their costs in Explore";
  return "this scenario at this step";
}

function ScenarioLink({ open }: { open: OpenScenario }): JSX.Element {
  const { value: link, error } = useAnswer((signal) => linkTo(open, signal), [open]);
  return (
    <>
      {link && (
        <LinkField
          link={link}
          hint={`It opens ${destination()}. All of it is inside the link: nothing is uploaded, and whoever has the link has the graph.`}
        />
      )}
      {link === null && (
        <Note>
          This graph is too large for a link. Send the scenario file instead: it holds the graph,
          the set-up and the step.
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
  if (saveShownCampaign.value)
    return <CampaignDialog title="Share" save={saveShownCampaign.value} />;
  const isLesson = address.value.screen === "learn";
  return (
    <Dialog title="Share" kind="menu">
      {isLesson || !scenario.value ? (
        <LinkField
          link={location.href.split(/[?#]/)[0] + location.hash}
          hint="It opens this page."
        />
      ) : (
        <ScenarioLink open={scenario.value} />
      )}
    </Dialog>
  );
}
