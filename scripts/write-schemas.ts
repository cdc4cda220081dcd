/** Rewrites the JSON Schemas in `schemas` from the schemas that check files. A test fails while they are stale. */
import { writeFileSync } from "node:fs";
import { jsonSchemas } from "../packages/core/src/api/json-schemas";

for (const [name, schema] of Object.entries(jsonSchemas())) {
  writeFileSync(new URL(`../schemas/${name}`, import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
}
