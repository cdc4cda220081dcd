import { bundle } from "../../scripts/bundle";

await bundle({ wabah: "src/main.ts", thread: "src/worker/thread.ts" }, "dist");
