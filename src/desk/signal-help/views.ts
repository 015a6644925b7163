import type { Finding } from '../../checks/finding';
import type { Section } from '../../checks/lookup/sections';
import { BLOCK_TYPES, DETECTION, labelOf, PERMISSION_CHANGES } from '../../dossier/documents/vocabulary';
import { parseBlocks } from '../../dossier/prose';
import { bookPictures } from '../../line-picture/line-picture';
import { readInstructions } from '../../orders/content/read-instructions';
import { wordOrder } from '../../orders/content/word-order';
import type { Desk } from '../../orders/guards/desk';
import type { Holder } from '../../orders/guards/opposing-trains';
import { newOrderHref } from '../../orders/order-link';
import { Page, url } from '../../platform/http/answers';
import type { Seat } from '../seats';
import { type MainSignal, signalName, mainSignalsOfDesk } from './desk-signals';
import { findingsAt, rulesAt } from './local-notes';
import { endOnSight, proposalOf, sectionsOnSight } from './proposal';
import { ANSWERS_LAST_MINUTES, type Consultation } from './signal-help';
import { crossingName } from './walk';

export const helpAddress = (workplace: string, signal: string): string =>
  url`/desk/${workplace}/signal-help?signal=${signal}`;

const whereIs = ({ network }: Desk, { section, value: { place } }: MainSignal): string =>
  place === undefined ? (section?.name ?? 'Freie Strecke') : network.placeName(place);

export function signalChoicePage(seat: Seat): Page {
  const { network, workplace } = seat;
  const signals = mainSignalsOfDesk(network, workplace).map((signal) => ({
    ...signal,
    where: whereIs(seat, signal),
    label: signalName(signal.value),
    href: helpAddress(workplace.code, signal.key),
  }));
  const book = network.content('book', workplace.book);
  const signalHref = (drawn: object) =>
    signals.find(({ document, path }) => document.subject === 'book' && book?.signals?.[Number(path[1])] === drawn)
      ?.href;
  return new Page('signal-help/signals', {
    title: `Signal kommt nicht · ${seat.name}`,
    scripts: ['desk-keys'],
    seat,
    pictures: book && signals.length > 0 ? bookPictures(network, book, { signalHref }) : [],
    groups: [...new Set(signals.map(({ where }) => where))].map((name) => ({
      name,
      signals: signals.filter(({ where }) => where === name),
    })),
  });
}

const yesOrNo = { true: 'ja', false: 'nein' };
const COMPARED = [
  ['blockType', 'Streckenblock', BLOCK_TYPES],
  ['detection', 'Gleisfreimeldung', DETECTION],
  ['permissionChange', 'Erlaubniswechsel', PERMISSION_CHANGES],
  ['directionLock', 'Gegenfahrschutz durch Erlaubnis', yesOrNo],
  ['timedClearanceCheck', 'Räumungsprüfung auf Zeit', yesOrNo],
] as const;

function bookAndPlant({ inBook, inPlant }: Section) {
  return COMPARED.flatMap(([field, label, labels]) => {
    const [book, plant] = [inBook, inPlant].map((entry) => {
      const value = entry?.value[field];
      return value === undefined ? undefined : labelOf(labels, String(value));
    });
    return (book ?? plant) ? [{ label, book, plant, differs: !!book && !!plant && book !== plant }] : [];
  });
}

function onSightView({ procedure, site }: Consultation) {
  const sections = sectionsOnSight(procedure, site);
  const [byBook, byPlant] = sections.map((count) => {
    const end = endOnSight(site, count);
    const reach = count === 1 ? 'im betroffenen Zugfolgeabschnitt' : 'im betroffenen und im nächsten Zugfolgeabschnitt';
    return end ? `${reach}, bis ${signalName(end)}` : reach;
  });
  return { byBook, byPlant, differs: byBook !== byPlant, source: procedure.onSight.source };
}

function orderView(consultation: Consultation) {
  const { workplace, network, form, procedure, site, walked, enquiry } = consultation;
  const places = (code: string) => network.content('place', code);
  const instructions = proposalOf(procedure, form, site, walked);
  return {
    lines: instructions.map((instruction) => {
      const { value } = readInstructions(form, [instruction], places);
      return {
        number: instruction.number,
        sentence: value && wordOrder(form, value, places).instructions[0]?.sentence,
      };
    }),
    onSight: walked.known.has('on-sight') && onSightView(consultation),
    href: newOrderHref(workplace.code, instructions, { train: enquiry?.train ?? undefined }),
  };
}

interface Context {
  findings: readonly Finding[];
  opposing: readonly Holder[];
  /** As typed, where it was refused. */
  train?: string | undefined;
}

export function consultationPage(consultation: Consultation, { findings, opposing, train }: Context): Page {
  const { workplace, network, procedure, site, walked, enquiry, hasLapsed } = consultation;
  const comparison = site.section ? bookAndPlant(site.section) : [];
  const name = signalName(site.signal.value);
  return new Page('signal-help/questions', {
    title: `${name} kommt nicht`,
    scripts: ['desk-keys'],
    seat: consultation,
    signal: { ...site.signal.value, key: site.signal.key, where: whereIs(consultation, site.signal) },
    towards: site.ahead && network.placeName(site.ahead),
    restart: helpAddress(workplace.code, site.signal.key),
    basis: procedure.basis,
    ...walked,
    enquiry,
    train,
    opposing,
    lapsedAfter: hasLapsed && ANSWERS_LAST_MINUTES,
    order: !walked.open && orderView(consultation),
    section: site.section?.name,
    comparison,
    disagreements: comparison.filter(({ differs }) => differs),
    crossings: site.crossings.map(crossingName),
    findings: findingsAt(site, findings),
    rules: rulesAt(procedure, network, site).map((rule) => ({ ...rule, blocks: parseBlocks(rule.text) })),
  });
}
