import { Injectable } from '@nestjs/common';
import type { Role } from '../access/actor';
import type { User } from '../access/user.entity';
import { Database } from '../platform/database';

type Step = 'planner' | 'approver' | 'workplace' | 'dispatcher';

/** What a new installation needs before its first order. */
@Injectable()
export class FirstSteps {
  constructor(private readonly db: Database) {}

  /** Which steps are done, or nothing once all are. */
  async of(users: readonly User[]): Promise<Record<Step, boolean> | undefined> {
    const holders = (role: Role) => users.filter(({ roles, isLocked }) => roles.includes(role) && !isLocked);
    const planners = holders('planner');
    const steps = {
      planner: planners.length > 0,
      // Nobody approves their own change, so the only planner does not count.
      approver: holders('approver').some((user) => planners.length !== 1 || planners[0] !== user),
      workplace: (await this.db.query(`SELECT FROM edition WHERE subject = 'workplace' LIMIT 1`)).length > 0,
      dispatcher: holders('dispatcher').some(({ workplaces }) => workplaces.length > 0),
    };
    return Object.values(steps).every(Boolean) ? undefined : steps;
  }
}
