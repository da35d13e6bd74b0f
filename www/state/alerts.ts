import { type ReadonlySignal, signal } from "@preact/signals";
import { capitalized } from "../design/format";

const alertsSource = signal<string[]>([]);
/** Failures that no screen has a place for. */
export const alerts: ReadonlySignal<string[]> = alertsSource;

export function messageOf(error: unknown): string {
  return capitalized(error instanceof Error ? error.message : String(error));
}

export function showError(error: unknown): void {
  const message = messageOf(error);
  alertsSource.value = [...alerts.peek().filter((other) => other !== message), message].slice(-3);
}

export function dismiss(message: string): void {
  alertsSource.value = alerts.value.filter((other) => other !== message);
}

export function showUncaughtErrors(): void {
  addEventListener("error", ({ error }) => error && showError(error));
  addEventListener("unhandledrejection", ({ reason }) => {
    if (reason?.name !== "AbortError") showError(reason);
  });
}
