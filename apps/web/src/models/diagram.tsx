import type { Locale } from "@wabah/base";
import type { ModelOutline } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Frame } from "../chart/frame";
import { Scroll } from "../shell/scroll";
import { Section } from "../shell/section";
import { BOX, type Box, diagramOf, type Link } from "./layout";

const MOST_FLOWS = 250;

export function Diagram({ model }: { model: ModelOutline }): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  if (model.flows.length > MOST_FLOWS || model.compartments.length > MOST_FLOWS) {
    return (
      <Section
        anchor="flow-diagram"
        title={t("Flow diagram")}
        note={t("With {count} flows, a diagram would be unreadable.", { count: model.flows.length })}
      />
    );
  }
  const note = t(
    "Shaded compartments are infected, and coloured arrows are new infections. A label is the rate per person in the compartment that the arrow leaves. Short arrows are births and deaths.",
  );
  const { width, height, boxes, links } = diagramOf(model, locale);
  return (
    <Section anchor="flow-diagram" title={t("Flow diagram")} note={[note, ...groupNotes(model, locale)].join(" ")}>
      <Frame title={model.title ?? model.name}>
        <Scroll>
          <svg
            className="diagram"
            viewBox={`0 0 ${width} ${height}`}
            style={{ maxWidth: 1.15 * width, minWidth: 0.7 * width }}
            role="img"
            aria-label={t("Flow diagram")}
          >
            <defs>
              {["plain", "infection"].map((kind) => (
                <marker
                  key={kind}
                  id={kind}
                  className={kind}
                  viewBox="0 0 8 8"
                  refX="8"
                  refY="4"
                  markerWidth="8"
                  markerHeight="8"
                  markerUnits="userSpaceOnUse"
                  orient="auto"
                >
                  <path d="M0 0 8 4 0 8z" />
                </marker>
              ))}
            </defs>
            {links.map((link) => (
              <Arrow key={`${link.from} ${link.to}`} link={link} />
            ))}
            {boxes.map((box) => (
              <Compartment key={box.name} box={box} />
            ))}
          </svg>
        </Scroll>
      </Frame>
    </Section>
  );
}

function groupNotes({ groups, written }: ModelOutline, { t }: Locale): string[] {
  if (!written) return [];
  const sizes = [...groups.members].map(([group, members]) => `${group} (${members.length})`);
  return [
    t("Each box stands for all the members of its groups: {groups}.", { groups: sizes.join(", ") }),
    ...written.moves.map(({ kind, group }) =>
      kind === "along"
        ? t("People also move on from each {group} to the next.", { group })
        : t("People also move between the members of {group}.", { group }),
    ),
  ];
}

function Arrow({
  link: { points, labelAt, label, rate, infection },
  anchor = "middle",
}: {
  link: Link;
  anchor?: "middle" | "start";
}): ReactNode {
  const kind = infection ? "infection" : "plain";
  // Each stretch leaves and arrives level, so the curve passes through the places that the layout kept free.
  const stretches = points.slice(1).map(({ x, y }, index) => {
    const middle = (points[index].x + x) / 2;
    return points[index].x === x ? `V${y}` : `C${middle} ${points[index].y} ${middle} ${y} ${x} ${y}`;
  });
  return (
    <g className={`arrow ${kind}`}>
      <title>{rate}</title>
      <path d={`M${points[0].x} ${points[0].y}${stretches.join("")}`} markerEnd={`url(#${kind})`} />
      <text x={labelAt.x} y={labelAt.y - 6} textAnchor={anchor}>
        {label}
      </text>
    </g>
  );
}

function Compartment({ box: { x, y, symbol, caption, infected, birth, death } }: { box: Box }): ReactNode {
  const [top, bottom] = [y - BOX.height / 2, y + BOX.height / 2];
  const stub = (arrow: Box["birth"], from: number): ReactNode => {
    const left = x - BOX.width / 4;
    const points = [from, from + BOX.stub].map((end) => ({ x: left, y: end }));
    return arrow && <Arrow anchor="start" link={{ ...arrow, points, labelAt: { x: left + 8, y: from + 21 } }} />;
  };
  const first = y + 6 - 6.5 * caption.length;
  return (
    <g className={infected ? "compartment infected" : "compartment"}>
      {stub(birth, top - BOX.stub)}
      {stub(death, bottom)}
      <rect x={x - BOX.width / 2} y={top} width={BOX.width} height={BOX.height} rx="7" />
      <text x={x} y={first} className="symbol">
        {symbol}
      </text>
      {caption.map((line, index) => (
        <text key={line} x={x} y={first + 15 + 12 * index} className="caption">
          {line}
        </text>
      ))}
    </g>
  );
}
