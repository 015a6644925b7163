import { worksitesHref } from '../desk-links';
import { messagesOf, remindersOf, wayOf } from './messages';
import { siteName } from './worksite.entity';
import type { SiteFile } from './worksites';

/** The values of the partial `desk/worksite`. */
export const worksiteView = ({ site, notifications }: SiteFile, now: Date) => ({
  ...site,
  name: siteName(site),
  href: `${worksitesHref(site.workplace)}/${site.id}`,
  isOverdue: site.until < now,
  reminders: remindersOf(site),
  messages: messagesOf(site).map((message) => ({ ...message, way: wayOf(site, message) })),
  awaited: notifications.find(({ state }) => state === 'open'),
  lastConfirmed: notifications.find(({ state }) => state === 'confirmed'),
});
