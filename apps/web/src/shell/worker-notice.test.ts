import { complaint, ENGLISH } from "@wabah/base";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { WorkerNews } from "./worker-notice";

vi.mock("#locale", () => ({ useLocale: () => ENGLISH }));

it("tells a server that does not answer from a worker that is not running", () => {
  const said = (reply) => renderToStaticMarkup(createElement(WorkerNews, reply));
  expect(said({ workers: 0 })).toContain("No worker is running");
  const unanswered = said({ errors: [complaint("unreachable/dashboard")] });
  expect(unanswered).toContain("Wabah did not answer");
  expect(unanswered).not.toContain("No worker");
});
