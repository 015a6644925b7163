import pino from 'pino';

/** JSON lines on standard error. An error is logged without its other members, where queries keep their parameters. */
export const log = pino(
  {
    level: process.env.BEBU_LOG_LEVEL ?? 'info',
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    serializers: { err: (error: unknown) => (error instanceof Error ? error.stack : String(error)) },
  },
  process.stderr,
);
