/** Leaves out the properties that are undefined, so that tables equal their JSON round trip. */
export function definedOnly<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
