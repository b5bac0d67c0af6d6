import { useEffect, useState } from "react";
import type { Language } from "../../i18n/language";
import { browserEngine } from "../../worker/browser-engine";
import { download } from "../session/download";
import type { Session } from "../session/session";
import { blankSession, fileSession, notOpened } from "../session/start";

export type Answer = "downloadFirst" | "discard" | "cancel";

export type Files = {
  session: Session;
  busy: "open" | "download" | null;
  /** Set while the person is asked what becomes of their work. */
  answer?: (answer: Answer) => void;
  blank(): Promise<void>;
  open(files: File[]): Promise<void>;
  download(): Promise<void>;
};

/** Which workbook the page holds, and the ways to replace it without losing work. */
export function useFiles(first: Session, language: Language): Files {
  const [session, setSession] = useState(first);
  const [busy, setBusy] = useState<Files["busy"]>(null);
  const [question, setQuestion] = useState<Pick<Files, "answer">>({});

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => {
      if (session.unsaved) event.preventDefault();
    };
    window.addEventListener("beforeunload", warn);
    return (): void => window.removeEventListener("beforeunload", warn);
  }, [session]);

  async function during<Result>(task: Files["busy"], work: Promise<Result>): Promise<Result> {
    setBusy(task);
    return work.finally(() => setBusy(null));
  }

  async function replaceWith(next: Session): Promise<void> {
    const answer = session.unsaved
      ? await new Promise<Answer>((resolve) => setQuestion({ answer: resolve }))
      : "discard";
    setQuestion({});
    if (answer === "cancel") return;
    if (answer === "downloadFirst") {
      const messages = await during("download", download(session));
      if (session.unsaved) return session.say(...messages);
      next.say(...messages, ...next.messages);
    }
    setSession(next);
  }

  async function open([file, second]: File[]): Promise<void> {
    if (!file || busy || question.answer) return;
    if (second) return session.say({ intent: "error", text: ({ files }) => files.oneAtATime });
    session.say({ intent: "info", text: ({ files }) => files.opening });
    try {
      const next = await during("open", fileSession(file, browserEngine, session.locale));
      session.say();
      await replaceWith(next);
    } catch (error) {
      session.say(notOpened(file, error));
    }
  }

  return {
    session,
    busy,
    ...question,
    open,
    blank: () => replaceWith(blankSession(language, session.locale)),
    download: async () => session.say(...(await during("download", download(session)))),
  };
}
