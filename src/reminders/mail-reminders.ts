import { Injectable } from '@nestjs/common';
import { Users } from '../access/users';
import { Clock } from '../platform/clock';
import { DailyJobs } from '../platform/daily-jobs';
import { Database } from '../platform/database';
import { digestOf } from '../platform/digest';
import { log } from '../platform/log';
import { Settings } from '../platform/settings';
import { Wordings } from '../shipped/wording';
import { addDays, type Day, formatDay } from '../values/day';
import { Agenda, concerns } from './agenda';

const REPEAT_AFTER_DAYS = 7;
const MOST_LISTED = 50;
const PATIENCE_MS = 10_000;

/**
 * At most one mail a day for each planner and approver: when their open duties have changed, and else weekly.
 * Mail waits in the database until the server has taken it.
 */
@Injectable()
export class MailReminders {
  private readonly wording = new Wordings({ day: formatDay }).file('mail/reminder');

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly users: Users,
    private readonly agenda: Agenda,
    { smtp }: Settings,
    jobs: DailyJobs,
  ) {
    if (!smtp) return;
    jobs.register('write-reminders', (today) => this.write(today));
    jobs.registerChore('send-reminders', () => this.send(smtp));
  }

  private async write(today: Day): Promise<void> {
    const open = (await this.agenda.duties(today)).filter(({ isOpen }) => isOpen);
    await this.db.query('DELETE FROM reminder WHERE sent_at IS NULL');
    for (const { login, name, roles, email, isLocked } of await this.users.all()) {
      const duties = open.filter((duty) => concerns(roles, duty));
      if (!email || isLocked || duties.length === 0) continue;
      const text = this.wording({
        name,
        duties: duties.slice(0, MOST_LISTED),
        more: Math.max(0, duties.length - MOST_LISTED),
      });
      const subject = `Bebu: ${duties.length} ${duties.length === 1 ? 'offene Aufgabe' : 'offene Aufgaben'}`;
      await this.db.query(
        `INSERT INTO reminder AS last (login, day, digest, address, subject, text) VALUES ($1, $2, $3, $4, $5, $6)
         ON CONFLICT (login) DO UPDATE SET (day, digest, address, subject, text, sent_at) = ($2, $3, $4, $5, $6, NULL)
         WHERE last.digest <> $3 OR last.day <= $7`,
        [login, today, digestOf(duties), email, subject, text, addDays(today, -REPEAT_AFTER_DAYS)],
      );
    }
  }

  private async send({ url, from }: NonNullable<Settings['smtp']>): Promise<void> {
    const waiting = await this.db.query<{ login: string }>('SELECT login FROM reminder WHERE sent_at IS NULL');
    if (waiting.length === 0) return;
    const { createTransport } = await import('nodemailer');
    const transport = createTransport({
      url,
      connectionTimeout: PATIENCE_MS,
      greetingTimeout: PATIENCE_MS,
      socketTimeout: PATIENCE_MS,
    });
    for (const { login } of waiting) {
      await this.db
        .transaction(async () => {
          const [mail] = await this.db.query<{ to: string; subject: string; text: string }>(
            `UPDATE reminder SET sent_at = $2 WHERE login = $1 AND sent_at IS NULL RETURNING address AS to, subject, text`,
            [login, this.clock.now()],
          );
          if (mail) await transport.sendMail({ from, ...mail });
        })
        .catch((error: unknown) => {
          // One refused address must not hold up the others; a server that is away will be away for all.
          if ((error as NodeJS.ErrnoException).code !== 'EENVELOPE') throw error;
          log.warn({ err: error, login }, 'A reminder was refused');
        });
    }
  }
}
