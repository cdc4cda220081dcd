import { expect, it } from "vitest";
import { emptyReport, reportWarnings } from "./report";

const warningsOf = (report) => reportWarnings("uncertainty", { ...emptyReport(256), ...report });

it.each([
  ["failed-samples", { failed: 256 }],
  ["null-samples", { missing: { day: 256 } }],
  ["null-samples", { failed: 6, missing: { day: 250 } }],
])("speaks of no other samples in %s when none is left: %j", (code, report) => {
  const { message } = warningsOf(report).find((warning) => warning.code === code);
  expect(message).toContain("leaves none");
  expect(message).not.toContain("the others");
});

it("speaks of the others where there are some", () => {
  const [failed, absent] = warningsOf({ failed: 6, missing: { peak: 249, day: 250 } });
  expect(failed.message).toContain("6 of 256 uncertainty samples failed, and the results describe only the others.");
  expect(absent.message).toMatch(/^day .* leaves none .*\. peak .* 249 of 256 .* Its results describe only the others/);
});
