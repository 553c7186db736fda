/**
 * Builds specs in a process of its own. A large grammar with conflicts can take many seconds, during
 * which the server must go on answering; and only a process can be stopped in the middle of one.
 */

import { type ChildProcess, fork } from "node:child_process";
import {
  buildSpec,
  type CompileOptions,
  type Diagnostic,
  ORIGINS,
  type Source,
  type Span,
  type SpecFix,
} from "@shiftwork/table-builder";

/** A diagnostic with whole spans for its places. */
export interface Finding
  extends Pick<Diagnostic, "severity" | "code" | "message" | "notes" | "help"> {
  readonly span: Span;
  readonly related: readonly { readonly span: Span; readonly message: string }[];
  readonly fixes: readonly SpecFix[];
}

interface Job {
  readonly sources: readonly Source[];
  readonly options: CompileOptions;
}

/** In milliseconds. A build that is in the way may run this long, since a new process costs as much. */
const PATIENCE = 500;

/** The child's side. */
export function answerBuilds(): void {
  process.on("message", (job: Job) => process.send?.(findingsOf(job), () => {}));
}

function findingsOf({ sources, options }: Job): Finding[] {
  return buildSpec(sources, options).diagnostics.flatMap((diagnostic) => {
    const origin = ORIGINS.get(diagnostic);
    if (!origin) return [];
    const { span, related = [], fixes } = origin;
    return { ...diagnostic, span, related, fixes: fixes?.() ?? respellings(span, diagnostic.help) };
  });
}

/** The fix for a misspelt word. Quotes around it stay. */
function respellings(span: Span, help = ""): SpecFix[] {
  const text = /^did you mean `(\w+)`\?$/.exec(help)?.[1];
  const parts = /^('?)(\w+)\1$/.exec(span.source.text.slice(span.start, span.end));
  if (!text || !parts) return [];
  return [{ title: `Write \`${text}\``, edits: [{ span, text: parts[1] + text + parts[1] }] }];
}

interface Request {
  readonly key: string;
  readonly sources: readonly Source[];
}

/**
 * The server's side. It runs one build at a time, and of each spec only the latest text. The spec that
 * was changed last goes first, and a slow build of another gives way to it and is run again later.
 */
export class Builder {
  #child: ChildProcess | undefined = undefined;
  /** The next is the last. */
  #waiting: Request[] = [];
  /** Its request is undefined once it is out of date. */
  #running: { request: Request | undefined; readonly since: number } | undefined = undefined;
  #timer: NodeJS.Timeout | undefined = undefined;

  /** `report` gets only results that are up to date. */
  constructor(
    private readonly options: CompileOptions,
    private readonly report: (key: string, result: readonly Finding[] | Error) => void,
  ) {
    process.on("exit", () => this.#child?.kill());
  }

  request(key: string, sources: readonly Source[]): void {
    this.cancel(key);
    this.#waiting.push({ key, sources });
    if (this.#running) this.#stopSoon(this.#running.since);
    else this.#next();
  }

  cancel(key: string): void {
    this.#waiting = this.#waiting.filter((request) => request.key !== key);
    if (this.#running?.request?.key !== key) return;
    this.#running.request = undefined;
    this.#stopSoon(this.#running.since);
  }

  #stopSoon(since: number): void {
    const stop = (): void => {
      if (this.#running?.request) this.#waiting.unshift(this.#running.request);
      this.#restart();
    };
    this.#timer ??= setTimeout(stop, Math.max(0, since + PATIENCE - Date.now()));
  }

  #restart(): void {
    this.#child?.removeAllListeners().on("error", () => {});
    this.#child?.kill();
    this.#child = undefined;
    this.#next();
  }

  #next(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#running = undefined;
    const request = this.#waiting.pop();
    if (!request) return;
    // Without this allowance, steady typing would stop each new process before it had loaded.
    this.#running = { request, since: Date.now() + (this.#child ? 0 : PATIENCE) };
    this.#child ??= this.#start();
    this.#child.send({ sources: request.sources, options: this.options }, () => {});
  }

  #start(): ChildProcess {
    const finish = (result: readonly Finding[] | Error): void => {
      const request = this.#running?.request;
      if (request) this.report(request.key, result);
      if (result instanceof Error) this.#restart();
      else this.#next();
    };
    // A structured clone sends each source once, however many spans refer to it.
    return fork(process.argv[1], ["lsp", "--builder"], {
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    })
      .on("message", (findings) => finish(findings as Finding[]))
      .on("error", finish)
      .on("exit", (code, signal) => finish(new Error(`its process ended with ${signal ?? code}`)));
  }
}
