import { getSystemErrorMap } from "node:util";
import { visible } from "@shiftwork/runtime";

/** A file that cannot be read or written. */
export class FileError extends Error {
  override readonly name = "FileError";

  /** @param cause A system error, or the reason in words. */
  constructor(action: "read" | "write" | "watch", path: string, cause: unknown) {
    super(`cannot ${action} \`${visible(path)}\`: ${reasonOf(cause)}`, { cause });
  }
}

function reasonOf(cause: unknown): string {
  if (!(cause instanceof Error)) return String(cause);
  const { code, errno = 0 } = cause as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a folder, not a file";
  return getSystemErrorMap().get(errno)?.[1] ?? cause.message;
}
