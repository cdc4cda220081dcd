import { listCatalogue } from "@wabah/store";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { archive } from "../../server/archive";
import { Columns, Table } from "../../shell/blocks";

export const metadata: Metadata = { title: "Models" };

export default function Models(): ReactNode {
  return (
    <>
      <header>
        <h1>Models</h1>
        <p className="lede">
          A model is one small file of compartments and flows. “wabah models add” puts your own here.
        </p>
      </header>
      <Table head={<Columns titles={["Model", "Origin"]} />}>
        {listCatalogue(archive(), "model").map(({ name, title, origin }) => (
          <tr key={name}>
            <th scope="row" className="prose">
              <Link href={`/models/${encodeURIComponent(name)}`}>{title ?? name}</Link>
              <small>{title && name}</small>
            </th>
            <td className="aside">{origin}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}
