import type { Block, Chart } from "@wabah/reports";
import { Fragment, type ReactNode } from "react";
import { BarChart } from "../chart/bar-chart";
import { HeatMap } from "../chart/heat-map";
import { ServedChart } from "../chart/served-chart";
import { Facts } from "../shell/facts";
import { Select } from "../shell/query-fields";
import { Section } from "../shell/section";
import { BlockTable } from "./block-table";

/** What the views say of a result. Their pickers belong in a `QueryForm`. */
export function Blocks({ blocks }: { blocks: readonly Block[] }): ReactNode {
  return [...blocks.entries()].map(([place, block]) => <Fragment key={place}>{drawn(block)}</Fragment>);
}

function drawn(block: Block): ReactNode {
  switch (block.kind) {
    case "sentence":
      return <p>{block.text}</p>;
    case "note":
      return <p className="note">{block.text}</p>;
    case "facts":
      return <Facts facts={block.facts} />;
    case "table":
      return <BlockTable {...block} />;
    case "pickers":
      return (
        <div className="controls">
          {block.pickers.map((picker) => (
            <Select key={picker.name} {...picker} />
          ))}
        </div>
      );
    case "row":
      return (
        <div className="cards">
          {[...block.blocks.entries()].map(([place, cell]) => (
            <div key={place}>{drawn(cell)}</div>
          ))}
        </div>
      );
    case "folded":
      return (
        <details>
          <summary>{block.title}</summary>
          <Blocks blocks={block.blocks} />
        </details>
      );
    case "section":
      return (
        <Section anchor={block.anchor} title={block.title} manner={block.manner}>
          <Blocks blocks={block.blocks} />
        </Section>
      );
    default:
      return (
        <>
          {figureOf(block)}
          {block.note && <p className="note">{block.note}</p>}
        </>
      );
  }
}

function figureOf(chart: Chart): ReactNode {
  if (chart.kind === "lines") return <ServedChart {...chart.spec} height={chart.height} />;
  return chart.kind === "bars" ? <BarChart {...chart.spec} /> : <HeatMap {...chart.spec} />;
}
