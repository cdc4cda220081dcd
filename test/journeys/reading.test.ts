import { afterAll, beforeAll, describe } from "vitest";
import { noBrowser } from "../support/browser";
import { serveFurnished } from "../support/furnished";
import { workplace } from "../support/wabah";
import { browsing } from "./browsing";
import { everyone } from "./everyone";

describe.skipIf(noBrowser)("with the bundled studies run", () => {
  const place = workplace({}, afterAll);
  beforeAll(async () => {
    Object.assign(place, await serveFurnished(place));
  });

  describe("the dashboard", () => browsing(place));
  describe("every page", () => everyone(place));
});
