// Between the library's options for reading and the reader's own.

import type * as Engine from "./bindings/types";
import { check, either, FLAG, LIST, TEXT, WHOLE } from "./checks";
import type { Doubt, ReadOptions } from "./types.js";

export function engineOptions(options: ReadOptions): Engine.ReadOptions {
  const column = either(TEXT, WHOLE);
  check(options, {
    directed: FLAG,
    header: FLAG,
    headerRow: WHOLE,
    matrixStart: TEXT,
    countLine: FLAG,
    separator: TEXT,
    encoding: TEXT,
    sourceColumn: column,
    targetColumn: either(column, LIST),
    probabilityColumn: column,
    weightColumn: column,
    layout: TEXT,
    nameSeparator: TEXT,
    sheet: TEXT,
    reverse: FLAG,
    ties: LIST,
    kindColumn: column,
    nobody: LIST,
    authorColumn: column,
    ignoreProbabilities: FLAG,
    nodes: ["a file's contents", (value) => typeof value === "string" || typeof value === "object"],
  });
  const { directed, header, separator, encoding, layout, sheet, reverse } = options;
  const choice = (name?: string | number): Engine.ColumnChoice =>
    name === undefined ? "auto" : { column: String(name) };
  const [target, ...more_targets] = [options.targetColumn ?? []].flat().map(String);
  return {
    directed,
    header,
    separator,
    encoding,
    layout,
    sheet,
    reverse,
    target,
    more_targets,
    header_row: options.headerRow,
    matrix_start: options.matrixStart,
    count_line: options.countLine,
    source: options.sourceColumn?.toString(),
    mark: options.nameSeparator,
    kinds: options.ties?.map(String),
    kind_column: options.kindColumn?.toString(),
    nobody: options.nobody?.map(String),
    author: options.authorColumn?.toString(),
    probability: options.ignoreProbabilities ? "ignore" : choice(options.probabilityColumn),
    weight: choice(options.weightColumn),
  } as Engine.ReadOptions;
}

function publicOptions(options: Engine.ReadOptions): ReadOptions {
  const { directed, header, separator, encoding, layout, sheet, nobody, target, kinds } = options;
  const column = (choice: Engine.ColumnChoice): string | null =>
    typeof choice === "object" ? choice.column : null;
  const all = {
    ...{ directed, header, separator, encoding, layout, sheet, nobody },
    headerRow: options.header_row ?? null,
    matrixStart: options.matrix_start ?? null,
    countLine: options.count_line,
    sourceColumn: options.source,
    targetColumn: target === null ? null : [target, ...options.more_targets],
    probabilityColumn: column(options.probability),
    weightColumn: column(options.weight),
    nameSeparator: options.mark,
    reverse: options.reverse || null,
    ties: kinds.length > 0 ? kinds : null,
    kindColumn: options.kind_column,
    authorColumn: options.author,
    ignoreProbabilities: options.probability === "ignore" || null,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null));
}

/** Each alternative keeps the options that were `given`, the table of people among them. */
export function doubtOf(doubt: Engine.ReadingDoubt, given: ReadOptions): Doubt {
  const alternatives = doubt.alternatives.map(({ description, options }) => ({
    description,
    options: { ...given, ...publicOptions(options) },
  }));
  return { about: doubt.about, message: doubt.message, alternatives };
}

/** True of the doubt on direction where nothing in the file speaks against the ties as listed. */
export function isPlainQuestion({ about, alternatives: [likeliest] }: Doubt): boolean {
  return about === "direction" && likeliest.options.directed === true;
}
