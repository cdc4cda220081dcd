import { localeOf } from "@wabah/base";
import { expect, it, vi } from "vitest";
import { Timing } from "./timing";

vi.mock("#locale", () => ({ useLocale: () => localeOf("id") }));

it("writes the next runs as Indonesian writes a time, in the schedule's zone", () => {
  const next = ["2026-12-20T19:00:00Z", "2026-12-21T19:00:30Z"];
  const text = Timing({ timing: { words: "Pukul 02.00", timezone: "Asia/Jakarta", next } });
  expect(text.replaceAll("\u00a0", " ")).toContain("21 Des 2026 02.00, 22 Des 2026 02.00.30");
});
