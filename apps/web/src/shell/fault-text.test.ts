import { complaint, ENGLISH, message } from "@wabah/base";
import { expect, it } from "vitest";
import { faultText, messageText } from "./fault-text";

it("calls an option's values what its field calls them", () => {
  const facts = { name: "point", text: "1.500", value: 1500, rejected: 1.5, other: "point" };
  const indonesian = { ...ENGLISH, language: "id", t: (text) => ({ point: "titik" })[text] ?? text };
  expect(messageText(message("ambiguous-number", facts), indonesian)).toMatch(/^Di "point", .* ke “titik”\.$/);
  expect(faultText(complaint("ambiguous-dates/year", { text: "1/2/24" }), ENGLISH)).toContain(
    "Set “Order in dates” to “year first”, “day first” or “month first”.",
  );
});
