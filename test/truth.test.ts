import { expect, it } from "vitest";
import doses from "./fixtures/reference/doses.json";
import events from "./fixtures/reference/events.json";
import groups from "./fixtures/reference/groups.json";
import posterior from "./fixtures/reference/posterior.json";
import truths from "./fixtures/reference/truth.json";
import { workplace } from "./support/wabah";

const cases = [...truths, ...events, ...groups, ...doses, ...posterior];

it.each(cases)("gives the right numbers for $name", async ({ model, command, study, data, within, expect: wanted }) => {
  const files = { "model.json": JSON.stringify(model), "data.csv": data ?? "" };
  const whole = { name: "case", model: "model.json", data: data && { file: "data.csv" }, ...study };
  const { json } = workplace({ ...files, "study.json": JSON.stringify(whole) });
  const result = await (command ? json(command[0], "model.json", ...command.slice(1)) : json("run", "study.json"));
  for (const [path, right] of Object.entries(wanted)) {
    const value = path.match(/q\d+\.5|[^.]+/g).reduce((inner, key) => inner[key], result);
    const [lowest, highest] = Array.isArray(right) ? right : [right * (1 - within), right * (1 + within)];
    expect(value, path).toBeGreaterThanOrEqual(lowest);
    expect(value, path).toBeLessThanOrEqual(highest);
  }
});
