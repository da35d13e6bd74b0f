// The role of each column, and the options that give it another.

import type { ColumnChoice, ReadOptions } from "../../../package/bindings/types";
import type { Choice } from "../../design/fields";
import type { Source } from "./source";

export type Role =
  "source" | "target" | "further" | "weight" | "probability" | "kind" | "author" | "unused";

const LABELS: Record<Role, string> = {
  source: "Person",
  target: "Linked to",
  further: "Also linked to",
  weight: "Weight",
  probability: "Probability",
  kind: "Kind of tie",
  author: "Author",
  unused: "Not used",
};

const numberOf = (column: number): string => String(column + 1);

/** A choice stands even where the file was refused under it. */
function holds(column: number, choice: ColumnChoice, found: number | null): boolean {
  return typeof choice === "object" ? choice.column === numberOf(column) : found === column;
}

export function roleOf(column: number, { understood, options }: Source): Role {
  if (column === understood.source) return "source";
  if (column === understood.target) return "target";
  if (understood.targets.includes(column)) return "further";
  if (holds(column, options.probability, understood.probability)) return "probability";
  if (holds(column, options.weight, understood.weight)) return "weight";
  if (column === understood.author) return "author";
  return column === understood.kind_column ? "kind" : "unused";
}

/** An end can only change places with the other, and only a table has ends to choose. */
export function roleChoices(column: number, source: Source): Choice<Role>[] {
  const { format, targets } = source.understood;
  const own = roleOf(column, source);
  const isNeeded = own === "source" || (own === "target" && targets.length < 2);
  const isOffered = (role: Role): boolean =>
    role === "source" || role === "target" || role === "further"
      ? format === "edge_list" && !(role === "further" && (own === "source" || own === "target"))
      : !isNeeded && role !== "author" && !(role === "unused" && own === "kind");
  const roles = (Object.keys(LABELS) as Role[]).filter((role) => role === own || isOffered(role));
  return roles.map((value) => ({ value, label: LABELS[value] }));
}

function endsAfter(column: number, role: Role, { understood }: Source): number[] {
  const ends = [understood.source, ...understood.targets];
  if (role === "further") return [...ends, column];
  if (role !== "source" && role !== "target") return ends.filter((end) => end !== column);
  const place = role === "source" ? 0 : 1;
  return ends.map((end, at) => (at === place ? column : end === column ? ends[place] : end));
}

export function withRole(column: number, role: Role, source: Source): Partial<ReadOptions> {
  const { options, understood } = source;
  const choice = (name: "weight" | "probability"): ColumnChoice => {
    if (role === name) return { column: numberOf(column) };
    const wasHere = holds(column, options[name], understood[name]);
    const isValue = role === "weight" || role === "probability" || role === "unused";
    return wasHere ? (isValue ? "ignore" : "auto") : options[name];
  };
  const values: Partial<ReadOptions> = {
    weight: choice("weight"),
    probability: choice("probability"),
  };
  if (role === "kind" || column === understood.kind_column)
    Object.assign(values, { kind_column: role === "kind" ? numberOf(column) : null, kinds: [] });
  if (column === understood.author) values.author = null;
  const ends = endsAfter(column, role, source);
  if (String(ends) === String([understood.source, ...understood.targets])) return values;
  const [first, target, ...more_targets] = ends.map(numberOf);
  return { ...values, source: first, target, more_targets, layout: null };
}
