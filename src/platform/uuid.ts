import { randomUUID } from 'node:crypto';

/** A UUID of version 7 (RFC 9562). Those of one time lie together in an index, so a large one stays quick to write. */
export function uuidAt(instant: Date): string {
  const time = instant.getTime().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
