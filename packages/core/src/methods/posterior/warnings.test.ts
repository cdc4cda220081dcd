import { expect, it } from "vitest";
import { roughWarning } from "./warnings";

it.each([
  [1.002, 399.6, ["399 independent"], ["R-hat"]],
  [1.03, 900, ["R-hat up to 1.03"], ["independent"]],
  [1.03, 120, ["R-hat up to 1.03", "120 independent"], []],
])("quotes only what falls short of an R-hat of %s and a size of %s", (rhat, ess, quoted, unquoted) => {
  const { code, message } = roughWarning("beta", rhat, ess);
  expect(code).toBe("few-effective-draws");
  for (const words of quoted) expect(message).toContain(words);
  for (const words of unquoted) expect(message).not.toContain(words);
});
