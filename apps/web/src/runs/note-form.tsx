"use client";

import type { Problem } from "@wabah/base";
import { useRouter } from "next/navigation";
import { type FormEvent, type ReactNode, useState } from "react";
import { useLocale } from "#locale";
import { Faults } from "../shell/messages";
import { request } from "../shell/request";

export function NoteForm({ path, note }: { path: string; note: string | null }): ReactNode {
  const { t } = useLocale();
  const router = useRouter();
  const [text, setText] = useState(note ?? "");
  const [errors, setErrors] = useState<Problem[]>();
  const save = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    setErrors((await request("PATCH", path, { note: text.trim() || null })).errors);
    router.refresh();
  };
  return (
    <form onSubmit={save} className="inline">
      <input
        className="field"
        aria-label={t("Note")}
        placeholder={t("Add a note")}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {text.trim() !== (note ?? "") && <button type="submit">{t("Save the note")}</button>}
      <Faults errors={errors} />
    </form>
  );
}
