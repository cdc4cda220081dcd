import { localeOf } from "@wabah/base";
import { expect, it } from "vitest";
import { profileView } from "./profile";

it.each([
  [[9, 1, 0, 1, 1.9, 9], "The data allows r 1 to 8"],
  [[9, 0, 40, 40, 0, 9], "The data allows r 1 to 8 (with a gap)"],
])("says where the data rules out values between the ends: %j", (rises, headline) => {
  const fit = { parameters: {}, profile: { r: { lower: 1, upper: 8, rises, limit: 1.92 } } };
  const summary = { fit, model: { parameters: [{ name: "r" }], compartments: [] } };
  expect(profileView.headline({ summary, scenarios: [] }, localeOf("en"))).toBe(headline);
});
