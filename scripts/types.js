// Rewrites the page's TypeScript types from the Rust messages.
import { run } from "./lib/shell.js";

run("cargo", ["test", "--workspace", "--all-features", "--test", "types"], { UPDATE_TYPES: "1" });
