export const PROTECTION_NAMES = { signals: 'signalgeführt', lzb: 'LZB-geführt', etcs: 'ETCS-geführt' };

/** What a driver reports to see an order (Ril 408.2412 2.4). */
export interface Report {
  location: string;
  protection: keyof typeof PROTECTION_NAMES;
  level?: string;
  mode?: string;
}

/** `Esig A; ETCS-geführt, Level 2, Betriebsart FS` */
export function reportWords({ location, protection, level, mode }: Report): string {
  const etcs =
    protection === 'etcs' ? `, Level ${level ?? 'nicht genannt'}, Betriebsart ${mode ?? 'nicht genannt'}` : '';
  return `${location}; ${PROTECTION_NAMES[protection]}${etcs}`;
}
