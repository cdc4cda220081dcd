import { bundledModel } from "@wabah/core";
import type { ReactNode } from "react";
import { getLocale } from "../../locale/on-server";
import { OutbreakForm } from "../../outbreak/form";
import { titled } from "../../server/title";

export const generateMetadata = titled((t) => t("Will it take off?"));

export default async function OutbreakPage(): Promise<ReactNode> {
  const { t } = await getLocale();
  const { name, parameters } = bundledModel("school-measles");
  return (
    <>
      <header>
        <h1>{t("Will it take off?")}</h1>
        <p className="lede">
          {t(
            "A few cases in a school or a village may die out or spread. Describe the place, and Wabah plays it out thousands of times.",
          )}
        </p>
      </header>
      <OutbreakForm model={name} usual={Object.fromEntries(parameters.map((one) => [one.name, one.value]))} />
    </>
  );
}
