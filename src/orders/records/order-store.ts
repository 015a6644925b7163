import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, In, IsNull, MoreThan } from 'typeorm';
import { Database, isUuid } from '../../platform/database';
import { notFound } from '../../platform/problem';
import { Delegation } from './delegation.entity';
import { Order } from './order.entity';
import { type Given, Transmission } from './transmission.entity';

/** An order with all that has become of it. */
export interface OrderFile {
  order: Order;
  transmissions: Transmission[];
  delegations: Delegation[];
}

const lockIf = (isLocked: boolean) => (isLocked ? ({ lock: { mode: 'for_no_key_update' } } as const) : {});

/** Reads orders, transmissions and delegations. `lock` holds the row until the transaction ends. */
@Injectable()
export class OrderStore {
  constructor(private readonly db: Database) {}

  async order(id: string, { lock = false } = {}): Promise<Order> {
    const order = isUuid(id) && (await this.db.repository(Order).findOne({ where: { id }, ...lockIf(lock) }));
    if (!order) throw notFound({ en: 'such order', de: 'Diesen Befehl' });
    return order;
  }

  async given(id: string, { lock = false } = {}): Promise<Given> {
    const transmission =
      isUuid(id) && (await this.db.repository(Transmission).findOne({ where: { id }, ...lockIf(lock) }));
    if (!transmission) throw notFound({ en: 'such transmission', de: 'Diese Übermittlung' });
    return { transmission, order: await this.order(transmission.orderId) };
  }

  async file(id: string): Promise<OrderFile> {
    return ((await this.filesOf([await this.order(id)])) as [OrderFile])[0];
  }

  /** Oldest first. */
  async files(where: FindOptionsWhere<Order>, { after = 0, take }: { after?: number; take?: number } = {}) {
    const repository = this.db.repository(Order);
    return this.filesOf(
      await repository.find({ where: { ...where, serial: MoreThan(after) }, order: { serial: 'ASC' }, take }),
    );
  }

  /** Oldest first. */
  async allGiven(
    where: FindOptionsWhere<Transmission> | FindOptionsWhere<Transmission>[],
    { lock = false } = {},
  ): Promise<Given[]> {
    const repository = this.db.repository(Transmission);
    return this.withOrders(await repository.find({ where, order: { serial: 'ASC' }, ...lockIf(lock) }));
  }

  /** What this desk has prepared or made valid, and what others have under its codes. */
  async openAt(workplace: string): Promise<Given[]> {
    const query = this.db.repository(Transmission).createQueryBuilder('given');
    const isOpenHere = 'closed_at IS NULL AND (workplace = :workplace OR owner = :workplace AND owner <> workplace)';
    return this.withOrders(await query.where(isOpenHere, { workplace }).orderBy('serial').getMany());
  }

  /** Newest first. */
  async latestAt(workplace: string, take: number): Promise<Given[]> {
    const repository = this.db.repository(Transmission);
    return this.withOrders(await repository.find({ where: { workplace }, order: { serial: 'DESC' }, take }));
  }

  /**
   * The orders that this desk can still give to a train, or has delegated: its own and others', standing or unused.
   * One for a single train drops out once that train has it.
   */
  async onHandAt(workplace: string): Promise<Order[]> {
    const query = this.db.repository(Order).createQueryBuilder('held');
    const isHere = `id IN (
      SELECT id FROM written_order WHERE workplace = :workplace AND standing AND ended_at IS NULL
      UNION ALL (SELECT id FROM written_order WHERE workplace = :workplace ORDER BY serial DESC LIMIT 999)
      UNION ALL SELECT order_id FROM delegation WHERE receiver = :workplace AND recalled_at IS NULL)`;
    const isUnused = `NOT EXISTS (SELECT FROM transmission WHERE order_id = held.id AND state <> 'aborted')`;
    return query
      .where(`${isHere} AND ended_at IS NULL AND (standing OR ${isUnused})`, { workplace })
      .orderBy('serial')
      .getMany();
  }

  delegationsOf(orders: readonly Order[]): Promise<Delegation[]> {
    const where = { orderId: In(orders.map(({ id }) => id)) };
    return this.db.repository(Delegation).find({ where, order: { delegatedAt: 'ASC', receiver: 'ASC' } });
  }

  /** The prepared or valid transmissions to one train. */
  heldBy(train: string, options?: { lock: boolean }): Promise<Given[]> {
    return this.allGiven({ train, closedAt: IsNull() }, options);
  }

  async withOrders(transmissions: readonly Transmission[]): Promise<Given[]> {
    if (transmissions.length === 0) return [];
    const ids = [...new Set(transmissions.map(({ orderId }) => orderId))];
    const query = this.db.repository(Order).createQueryBuilder().where('id = ANY (:ids)', { ids });
    const orders = new Map((await query.getMany()).map((order) => [order.id, order]));
    return transmissions.map((transmission) => ({ transmission, order: orders.get(transmission.orderId) as Order }));
  }

  private async filesOf(orders: readonly Order[]): Promise<OrderFile[]> {
    const where = { orderId: In(orders.map(({ id }) => id)) };
    const transmissions = await this.db.repository(Transmission).find({ where, order: { serial: 'ASC' } });
    const delegations = await this.delegationsOf(orders);
    return orders.map((order) => ({
      order,
      transmissions: transmissions.filter(({ orderId }) => orderId === order.id),
      delegations: delegations.filter(({ orderId }) => orderId === order.id),
    }));
  }
}
