import type { Permission } from '../../dossier/documents/books';
import { PERMISSION_KINDS } from '../../dossier/documents/vocabulary';
import { stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { type Check, lacking, type Observations } from '../check';
import { entriesOf, type Entry, withFields, without } from '../lookup/entries';
import {
  type Condition,
  forBlockSectionTest,
  forEvaluatingIndications,
  forWrongLine,
} from '../lookup/permission-conditions';
import { type Section, sectionBetween, sectionKey, sectionsOf } from '../lookup/sections';
import { whereIdentity, whereTokens } from '../lookup/tokens';
import { quoting, whereName } from '../quote';

/** The section that a permission names, or else those that its stretch runs through. */
function sectionsUnder(network: Network, code: string, permission: Permission): Section[] {
  const { line, between } = permission;
  const onLine = sectionsOf(network, code).filter((section) => section.line === line);
  const named = between && onLine.find(({ key }) => key === sectionKey({ line, between }));
  if (named) return [named];
  const stretch = permission.place === undefined ? stretchOf(network, permission) : undefined;
  const crossed = onLine.filter((section) => stretch && section.stretch?.overlaps(stretch));
  return crossed.length === 0 && between ? [sectionBetween(network, line, between)] : crossed;
}

function* judge(network: Network, entry: Entry<Permission>, conditions: Condition[], section?: Section): Observations {
  const permission = entry.value;
  const about = [...whereTokens(network, permission), ...(section?.tokens ?? [])];
  const procedure = PERMISSION_KINDS[permission.kind];
  const unmet = conditions.filter(({ isMet }) => isMet === false);
  if (unmet.length === 0) {
    for (const { needs } of conditions.filter(({ isMet }) => isMet === undefined)) {
      yield lacking(`die Angabe zur Voraussetzung „${procedure} verlangt ${needs}“`, about);
    }
    return;
  }
  const isAboutWrongLine = permission.kind === 'worksite-notification';
  const strike = () => (isAboutWrongLine ? withFields(entry, { wrongLine: false }) : without(entry));
  const isOnlyThere =
    !section || (permission.between && sectionKey({ ...permission, between: permission.between })) === section.key;
  yield {
    identity: [permission.kind, section?.key ?? whereIdentity(permission)],
    about,
    evidence: [quoting(entry, isAboutWrongLine ? 'wrongLine' : 'kind'), ...unmet.flatMap(({ evidence }) => evidence)],
    values: {
      procedure,
      where: section?.name ?? whereName(network, permission),
      needs: unmet.map(({ needs }) => needs),
      isAboutWrongLine,
    },
    mend: isOnlyThere ? strike : undefined,
  };
}

export const check: Check = {
  name: 'permission-not-allowed',
  title: 'Verfahren darf hier nicht zugelassen werden',
  severity: 'error',
  basis: 'Ril 408.0244 4 (4); Ril 408.1244 51 (1); BahnPraxis 5/6 2012 zum Benachrichtigen von Arbeitsstellen',
  foundWhen:
    '`block-section-test` without relay interlocking, Zentralblock and axle counters. `evaluate-indications` on ' +
    'Sp Dr S600, S60 or L60 without Fahrstraßentechnik, one workplace at both ends, a single block section and no ' +
    'siding in it; on other interlockings it is not checked. `worksite-notification` with `wrongLine` on a line that ' +
    "is not `bidirectional`. The plant's block type counts where it gives one.",
  inspect: {
    *book(book, { network }) {
      for (const entry of entriesOf(book, 'permissions')) {
        const { kind, line, wrongLine } = entry.value;
        if (kind === 'worksite-notification') {
          if (wrongLine) yield* judge(network, entry, forWrongLine(network, line));
          continue;
        }
        const sections = sectionsUnder(network, book.key, entry.value);
        if (sections.length === 0) yield lacking('der Abschnitt der Zulassung', whereTokens(network, entry.value));
        const conditionsFor = kind === 'block-section-test' ? forBlockSectionTest : forEvaluatingIndications;
        for (const section of sections) {
          const conditions = conditionsFor(network, book.key, section);
          if (conditions) yield* judge(network, entry, conditions, section);
          else yield lacking('eine Stellwerksbauform, deren Voraussetzungen Bebu kennt', section.tokens);
        }
      }
    },
  },
};
