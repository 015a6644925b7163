import { type CustomDecorator, Injectable, type OnModuleInit, SetMetadata } from '@nestjs/common';
import { DiscoveryService, MetadataScanner, Reflector } from '@nestjs/core';
import { ACCESS } from '../platform/http/open-route';
import type { Actor, Role } from './actor';

const MENU = 'bebu:menu';

interface MenuItem {
  label: string;
  href: string;
  /** Lower stands further left. */
  order: number;
  /** The roles that see it. Default: all that may open it. */
  shownTo?: readonly Role[];
  /** Further paths whose pages are reached from this one. */
  covers?: readonly string[];
  /** The role that lands here after signing in. */
  homeOf?: Role;
}

/** Puts a page in the menu. */
export const InMenu = (item: MenuItem): CustomDecorator => SetMetadata(MENU, item);

@Injectable()
export class Menu implements OnModuleInit {
  private readonly items: MenuItem[] = [];

  constructor(
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
    private readonly reflector: Reflector,
  ) {}

  onModuleInit(): void {
    for (const { metatype } of this.discovery.getControllers()) {
      if (!metatype) continue;
      const handlers = metatype.prototype as Record<string, () => unknown>;
      for (const handler of this.scanner.getAllMethodNames(handlers).flatMap((name) => handlers[name] ?? [])) {
        const item = this.reflector.get<MenuItem | undefined>(MENU, handler);
        if (item) this.items.push({ shownTo: this.reflector.getAllAndOverride(ACCESS, [handler, metatype]), ...item });
      }
    }
    this.items.sort((a, b) => a.order - b.order);
  }

  /** The current item is the one with the longest path that fits, its own before one that it covers. */
  of({ roles }: Actor, path = ''): (MenuItem & { isCurrent: boolean })[] {
    const items = this.items.filter(({ shownTo }) => shownTo?.some((role) => roles.includes(role)));
    const [current] = [
      ...items.map((item) => ({ item, start: item.href })),
      ...items.flatMap((item) => (item.covers ?? []).map((start) => ({ item, start }))),
    ]
      .filter(({ start }) => `${path}/`.startsWith(`${start}/`))
      .sort((a, b) => b.start.length - a.start.length);
    return items.map((item) => ({ ...item, isCurrent: item === current?.item }));
  }

  homeOf(actor: Actor): string | undefined {
    const items = this.of(actor);
    return (items.find(({ homeOf }) => homeOf && actor.roles.includes(homeOf)) ?? items[0])?.href;
  }
}
