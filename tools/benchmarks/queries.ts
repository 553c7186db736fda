/** SQL queries of many shapes, made from a seed. No large body of real ones fits `specs/sql.ebnf`. */

import { randomIntegers } from "./measure.ts";

const TABLES =
  `customers orders order_lines products suppliers invoices payments shipments employees
  regions warehouses stock_levels reviews sessions`.split(/\s+/);
const COLUMNS =
  `id name created_at updated_at customer_id order_id product_id price quantity status total
  email country city discount weight category rating due_date sku owner first_name last_name`.split(
    /\s+/,
  );
const FUNCTIONS = "count sum min max avg coalesce lower round".split(" ");
const TEXTS = ["'open'", "'2026-01-01'", "'%@example.com'", "'O''Brien'", "'shipped to customer'"];
const COMMENTS = ["Totals for the monthly report.", "Keep this in step with the export job."];

export function queries(length: number): string {
  const below = randomIntegers();
  const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)];
  const any = (...makers: (() => string)[]): string => pick(makers)();
  const maybe = (odds: number, make: () => string): string => (below(odds) === 0 ? make() : "");
  const some = (most: number, make: () => string, separator = ", "): string =>
    Array.from({ length: 1 + below(most) }, make).join(separator);

  const column = (): string => maybe(2, () => `${pick([..."ocpl"])}.`) + pick(COLUMNS);
  const constant = (): string => (below(2) === 0 ? pick(TEXTS) : `${below(10 ** below(5))}`);
  const value = (): string =>
    below(3) > 0
      ? column()
      : any(
          constant,
          () => `${pick(FUNCTIONS)}(${value()})`,
          () => `${column()} ${pick([..."+-*/"])} ${value()}`,
          () => `CASE WHEN ${test(2)} THEN ${constant()} ELSE ${value()} END`,
        );
  const test = (depth: number): string =>
    any(
      () => `${value()} ${pick(["=", "=", "<>", "<", ">="])} ${constant()}`,
      () => `${column()} = ${column()}`,
      () => `${column()} IS ${maybe(2, () => "NOT ")}NULL`,
      () => `${column()} BETWEEN ${constant()} AND ${constant()}`,
      () =>
        `${column()} IN (${depth < 2 && below(3) === 0 ? select(depth + 1) : some(4, constant)})`,
    );
  const select = (depth: number): string => {
    const line = `\n${"    ".repeat(depth)}`;
    const table = (): string => `${pick(TABLES)} ${pick([..."ocpl"])}`;
    const join = (): string =>
      `${line}${pick(["", "LEFT "])}JOIN ${table()} ON ${column()} = ${column()}`;
    return [
      `SELECT ${some(6, () => value() + maybe(4, () => ` AS ${pick(COLUMNS)}`))}`,
      `${line}FROM ${table()}${maybe(2, () => some(2, join, ""))}`,
      `${line}WHERE ${some(3, () => test(depth), `${line}  AND `)}`,
      maybe(3, () => `${line}GROUP BY ${some(2, column)}`),
      maybe(2, () => `${line}ORDER BY ${some(2, () => column() + maybe(2, () => " DESC"))}`),
      maybe(4, () => `${line}LIMIT ${1 + below(100)}`),
    ].join("");
  };
  let text = "";
  while (text.length < length)
    text += `${maybe(3, () => `-- ${pick(COMMENTS)}\n`)}${select(0)};\n\n`;
  return text;
}
