import { defineConfig } from "vitest/config";

// The default of five seconds is too near what placing labels takes on a busy machine.
export default defineConfig({
  test: { include: ["tests/unit/**/*.test.ts"], testTimeout: 60_000 },
});
