import type { DatasetJson } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Action } from "../shell/action";
import { Warnings } from "../shell/messages";
import { pathTo } from "../shell/path";

/** In a word or two, for a list. */
export function SourceBadge({ dataset: { held, stale } }: { dataset: DatasetJson }): ReactNode {
  const { t } = useLocale();
  const words = [held && t("its source has lost data"), stale && t("stale")].filter(Boolean);
  return words.length > 0 && <small className="badge bad">{words.join(" · ")}</small>;
}

/** What is amiss with a dataset's source, and the way to accept what it has lost. */
export function SourceState({ dataset: { name, held, warnings } }: { dataset: DatasetJson }): ReactNode {
  const { t } = useLocale();
  return (
    <>
      <Warnings warnings={warnings} />
      {held && (
        <div className="controls buttons">
          <Action
            method="POST"
            path={pathTo("api", "data", name, "accept")}
            question={t(
              "Make the file that has lost data the newest version of {name}? Its studies will then use it.",
              { name },
            )}
          >
            {t("Accept the change")}
          </Action>
        </div>
      )}
    </>
  );
}
