import { type Kind, listCatalogue } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { archive } from "../server/archive";
import { Action } from "../shell/action";
import { pathTo, searchOf } from "../shell/path";
import { Table } from "../shell/table";

/** The models or the studies, each with what can be done to it. `actions` come before editing and removing. */
export function CatalogueTable({ kind, actions }: { kind: Kind; actions?(name: string): ReactNode }): ReactNode {
  const { t, term } = useLocale();
  const plural = kind === "model" ? "models" : "studies";
  return (
    <Table titles={[kind === "model" ? t("Model") : t("Study"), t("Origin"), t("Actions")]}>
      {listCatalogue(archive(), kind).map(({ name, title, origin }) => (
        <tr key={name}>
          <th scope="row" className="prose">
            {kind === "model" ? (
              <Link href={pathTo("models", name)} prefetch={false}>
                {term(title ?? name)}
              </Link>
            ) : (
              term(title ?? name)
            )}
            <small>{title && name}</small>
          </th>
          <td className="aside">{origin === "bundled" ? t("bundled") : t("stored")}</td>
          <td>
            <div className="actions">
              {actions?.(name)}
              <Link
                href={`/edit/${kind}?${searchOf({ from: name })}`}
                prefetch={false}
                aria-label={origin === "bundled" ? t("Copy {name}", { name }) : t("Edit {name}", { name })}
              >
                {origin === "bundled" ? t("Copy") : t("Edit")}
              </Link>
              {origin === "stored" && (
                <Action
                  method="DELETE"
                  path={pathTo("api", plural, name)}
                  label={t("Remove {name}", { name })}
                  question={t("Remove {name}? Past runs keep their own copies, but schedules that need it will fail.", {
                    name,
                  })}
                >
                  {t("Remove")}
                </Action>
              )}
            </div>
          </td>
        </tr>
      ))}
    </Table>
  );
}
