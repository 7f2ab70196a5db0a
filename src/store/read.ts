import { withDatabase } from './database';
import type { TableName, Tables } from './records';
import { reportTrouble, unsavedIn } from './unsaved';

/** An indexed field and the value that it must have. */
type Match<Name extends TableName> = [field: keyof Tables[Name] & string, value: string];

/** Stored and unsaved records, deleted ones included. Where storage fails, that is reported and the unsaved ones remain. */
export async function read<Name extends TableName>(name: Name, match?: Match<Name>): Promise<Tables[Name][]> {
  const unsavedBefore = unsavedIn(name);
  const stored = await withDatabase((database) => {
    const table = database.table<Tables[Name]>(name);
    return (match ? table.where(match[0]).equals(match[1]) : table).toArray();
  }).catch((cause): Tables[Name][] => {
    reportTrouble(cause);
    return [];
  });
  // A record that was saved during the read may have been too late for it.
  const unsaved = [...unsavedBefore, ...unsavedIn(name)];
  if (unsaved.length === 0) return stored;
  const latest = new Map([...stored, ...unsaved].map((record) => [record.id, record]));
  return [...latest.values()].filter((record) => !match || record[match[0]] === match[1]);
}
