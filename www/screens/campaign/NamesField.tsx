import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { TextArea } from "../../design/fields";
import { type Listing, namesOf } from "./names";

interface Props {
  label: string;
  network: Network;
  listing: Listing;
  onChange: (change: Partial<Listing>) => void;
}

/** A place to paste names, and those who have been picked in other ways. */
export function NamesField({ label, network, listing, onChange }: Props): JSX.Element {
  return (
    <>
      <TextArea
        label={label}
        rows={2}
        value={listing.typed}
        onChange={(typed) => onChange({ typed })}
      />
      {listing.picked.length > 0 && (
        <Note>
          <p>Picked: {namesOf(network, listing.picked, 12)}.</p>
          <Button
            kind="quiet"
            icon="close"
            label="Clear the picks"
            onClick={() => onChange({ picked: [] })}
          />
        </Note>
      )}
    </>
  );
}
