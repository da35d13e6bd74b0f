import "./wasm.js";

// Imported late, as Vite may only just have been installed.
const { build, createServer, preview } = await import("vite");

if (process.argv.includes("--dev")) {
  const server = await (await createServer()).listen();
  server.printUrls();
} else {
  await build({ logLevel: "warn" });
  (await preview()).printUrls();
}
