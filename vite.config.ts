import { defineConfig } from "vite";
import { serviceWorker } from "./scripts/lib/offline.js";
import { OLDEST_BROWSERS } from "./scripts/lib/oldestBrowsers.js";
import { NO_TIMINGS, runPage } from "./scripts/lib/runPage.js";

const { PORT } = process.env;
const address = { host: "127.0.0.1", port: Number(PORT || 5173), strictPort: Boolean(PORT) };

export default defineConfig({
  base: "./",
  plugins: [runPage(), serviceWorker()],
  publicDir: "www/public",
  server: { ...address, watch: { ignored: ["**/target/**"] } },
  preview: address,
  optimizeDeps: { entries: ["index.html"] },
  worker: { format: "es" },
  build: {
    license: { fileName: "licences.md" },
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
    assetsInlineLimit: 0,
    // The one-file player is a single chunk, which only Export loads.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: NO_TIMINGS,
    modulePreload: { polyfill: false },
  },
});
