import type { JSX } from "preact";
import { DataTable } from "../../design/DataTable";
import { Checkbox, type Choice, Select } from "../../design/fields";
import type { FigureChoices, SidedMoment } from "./figureChoices";

/** One for each letter. */
const MOST_PANELS = 26;

const SHEET_CHOICES: Choice<FigureChoices["sheet"]>[] = [
  { value: "page", label: "A journal page" },
  { value: "slide", label: "A slide" },
];

interface Props {
  choices: FigureChoices;
  /** Of the runs on show. */
  names: string[];
  onChange: (choices: FigureChoices) => void;
}

/** The steps, the shape and the title of a whole run's figure. */
export function FigureFields({ choices, names, onChange }: Props): JSX.Element {
  const { offered, moments, hasTitle, sheet } = choices;
  const isFull = moments.length >= MOST_PANELS;
  const set = (moment: SidedMoment, isWanted: boolean): void => {
    const wanted = (other: SidedMoment): boolean =>
      other === moment ? isWanted && !isFull : moments.includes(other);
    onChange({ ...choices, moments: offered.filter(wanted) });
  };
  return (
    <>
      <Select
        label="Made for"
        value={sheet}
        choices={SHEET_CHOICES}
        onChange={(sheet) => onChange({ ...choices, sheet })}
      />
      <Checkbox
        label="With its title"
        value={hasTitle}
        onChange={(hasTitle) => onChange({ ...choices, hasTitle })}
      />
      <div class="figure-steps">
        <DataTable
          caption="Steps to show"
          columns={[`Panels: ${moments.length}${isFull ? ", which is the most" : ""}`]}
          items={offered}
          cells={(moment) => [
            <Checkbox
              key="wanted"
              label={`${names.length > 1 ? `${names[moment.side]}. ` : ""}${moment.caption}`}
              value={moments.includes(moment)}
              onChange={(isWanted) => set(moment, isWanted)}
            />,
          ]}
        />
      </div>
    </>
  );
}
