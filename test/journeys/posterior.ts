import { expect, it } from "vitest";
import { openPage, visit } from "../support/browser";

const STUDY = `name: school
model: school-influenza
data: { dataset: boarding-school }
fit:
  observe: [{ model: I, column: in bed }]
  estimate: { beta: [0.1, 5] }
`;

export function posterior(place) {
  it("gives an estimate a prior, and gets its posterior and its profile", async () => {
    place.write("school.yaml", STUDY);
    await place.json("studies", "add", "school.yaml");
    const page = await openPage(place.url);
    await visit(page, "/edit/study?from=school");
    await page.getByRole("combobox", { name: "Prior" }).selectOption("log-normal");
    await page.getByRole("checkbox", { name: /^Posterior/ }).check();
    await page.getByRole("checkbox", { name: /^Profiles/ }).check();
    await page.getByRole("button", { name: "Save and run" }).click();

    const section = page.getByRole("region", { name: "Posterior" });
    await section.getByText("reported values (95% band)").waitFor();
    expect(await section.getByText("chain 1").isVisible()).toBe(false);
    await page.getByRole("region", { name: "Profile likelihood" }).waitFor();

    const id = page.url().split("/").at(-1);
    const { fit, scenarios } = await place.json("runs", "show", id);
    expect(fit.posterior.beta.prior.kind).toBe("lognormal");
    expect(scenarios[0].intervals.peak.sd).toBeGreaterThan(0);
    const { stdout } = await place.run("runs", "export", id, "--table", "draws");
    expect(stdout.trim().split("\n")).toHaveLength(1 + 4000);
  });
}
