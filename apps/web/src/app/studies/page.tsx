import { listCatalogue } from "@wabah/store";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RunButton } from "../../runs/run-button";
import { archive } from "../../server/archive";
import { Columns, Table } from "../../shell/blocks";

export const metadata: Metadata = { title: "Studies" };

export default function Studies(): ReactNode {
  return (
    <>
      <header>
        <h1>Studies</h1>
        <p className="lede">
          A study names a model and the scenarios to try on it. “wabah studies add” puts your own here.
        </p>
      </header>
      <Table head={<Columns titles={["Study", "Origin", "Action"]} />}>
        {listCatalogue(archive(), "study").map(({ name, title, origin }) => (
          <tr key={name}>
            <th scope="row" className="prose">
              {title ?? name}
              <small>{title && name}</small>
            </th>
            <td className="aside">{origin}</td>
            <td>
              <RunButton study={name} />
            </td>
          </tr>
        ))}
      </Table>
    </>
  );
}
