// Which steps the reader has completed. It lasts for the visit where storage is blocked.

import { type ReadonlySignal, signal } from "@preact/signals";

const KEY = "seedwise.learn";
const VERSION = 1;

/** Null where storage is blocked, or holds a later version that must be left alone. */
function stored(): string[] | null {
  try {
    const { version = VERSION, done } = JSON.parse(localStorage.getItem(KEY) ?? "{}") ?? {};
    if (version !== VERSION) return null;
    return Array.isArray(done) ? done.filter((path) => typeof path === "string") : [];
  } catch (error) {
    return error instanceof SyntaxError ? [] : null;
  }
}

const completedSource = signal<ReadonlySet<string>>(new Set(stored()));
/** Paths of steps, such as "3/1". */
export const completed: ReadonlySignal<ReadonlySet<string>> = completedSource;

function keep(done: string[]): void {
  completedSource.value = new Set(done);
  try {
    if (stored()) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, done }));
  } catch {
    // Storage that is full costs only the memory of this visit.
  }
}

/** Another tab may have stored steps since this one read them. */
const allDone = (): string[] => [...new Set([...(stored() ?? []), ...completed.peek()])];

export function complete(...paths: string[]): void {
  keep([...new Set([...allDone(), ...paths])]);
}

const forgottenSource = signal<string[]>([]);
/** The steps that were forgotten during this visit, and can be brought back. */
export const forgotten: ReadonlySignal<string[]> = forgottenSource;

export function forgetProgress(): void {
  forgottenSource.value = allDone();
  keep([]);
}

export function undoForgetting(): void {
  complete(...forgotten.peek());
  forgottenSource.value = [];
}
