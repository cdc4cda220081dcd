"use client";

import type { ModelOutline } from "@wabah/core/workbench";
import { Fragment, type ReactNode, useMemo } from "react";
import { useLocale } from "#locale";
import { dialsOf, positionOf } from "./controls";
import { Slider } from "./slider";

const MOST_SLIDERS = 200;

interface SlidersProps {
  model: ModelOutline;
  set: Readonly<Record<string, number>>;
  onChange(name: string, value: number): void;
}

export function Sliders({ model, set, onChange }: SlidersProps): ReactNode {
  const { t } = useLocale();
  const dials = useMemo(() => dialsOf(model).slice(0, MOST_SLIDERS), [model]);
  return (
    <div className="sliders">
      {dials.map((dial) => {
        const { whole, members } = dial;
        return (
          <Fragment key={whole.name}>
            <Slider parameter={whole} value={positionOf(whole, dial, set)} onChange={onChange} />
            {members.length > 0 && (
              <details className="members">
                <summary>{t("Each of its {count} values", { count: members.length })}</summary>
                {members.map((member) => (
                  <Slider
                    key={member.name}
                    parameter={member}
                    value={positionOf(member, dial, set)}
                    onChange={onChange}
                  />
                ))}
              </details>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}
