import { withTerms } from "@wabah/base";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { getLocale } from "../../../../locale/on-server";
import { Planner } from "../../../../planner/planner";
import { apart } from "../../../../readings/apart";
import { type PageProps, single } from "../../../../server/query";
import { titled } from "../../../../server/title";
import { pathTo, searchOf } from "../../../../shell/path";

export const generateMetadata = titled((t) => t("Who should go first?"));

export default async function OrderPage({ params, searchParams }: PageProps<{ name: string }>): Promise<ReactNode> {
  const locale = await getLocale();
  const { t } = locale;
  const [name, query] = [decodeURIComponent((await params).name), await searchParams];
  const all = withTerms((await apart("plannable", name)) ?? notFound(), locale);
  const model = all.find(({ ranking }) => ranking.name === single(query, "ranking")) ?? all.at(0);
  return (
    <>
      <header>
        <p className="eyebrow">
          <Link href={pathTo("models", name)}>
            {[t("Model {name}", { name }), model?.title].filter(Boolean).join(" · ")}
          </Link>
        </p>
        <h1>{t("Who should go first?")}</h1>
        <p className="lede">
          {model
            ? t(
                "Set the supply and put the groups in order, and the figures follow. Nothing is stored until you run it.",
              )
            : t(
                "This model has no ranking. It needs a supply that allocate() gives out by a parameter with one group.",
              )}
        </p>
        {all.length > 1 && (
          <div className="controls">
            {all.map(({ ranking }) => (
              <Link
                key={ranking.name}
                href={`?${searchOf({ ranking: ranking.name })}`}
                aria-current={ranking === model?.ranking}
              >
                {ranking.name}
              </Link>
            ))}
          </div>
        )}
      </header>
      {model && <Planner key={`${name} ${model.ranking.name}`} model={model} saved={single(query, "plan")} />}
      {model?.description && <p className="note source">{model.description}</p>}
    </>
  );
}
