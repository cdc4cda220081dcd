import { bundle } from "../../scripts/bundle";

// The library runs in browsers too, so it may load nothing of Node's.
await bundle(["src/index.ts"], "dist", { platform: "browser", banner: {} });
