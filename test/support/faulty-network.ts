import { restriction } from './checks';
import { wilsenroth } from './dossiers';

/** Wilsenroth with at least one fault for each check that runs on files, on 2 November 2026. */
export const neglectedWilsenroth = () =>
  wilsenroth((d) => {
    const [book] = d.books;
    const [plant] = d.plants;
    const line = '3730';
    book.blockSections[1].blockType = 'selbstblock';
    book.blockSections[1].detection = 'track-circuits';
    book.signals[4].km = '28,700';
    book.signals.push({ name: 'n1', place: 'FWTH' });
    book.crossings[3].coveredBy.push('13');
    book.passengerCrossings = [{ place: 'FWTH', guardedBy: 'train-crew' }];
    book.annexes = [{ number: 1, topic: 'interlocking', blockSections: [book.blockSections[0]] }];
    book.radioGaps.push({ line, between: ['FWTH', 'FWBG'] });
    book.rules.push(
      { key: '408.0341', topic: 'signal-timing', about: ['section:FWBG-FWTH', 'place:FWTH'], text: 'entfällt' },
      { key: '408.0491', assumes: ['pzb-500'], text: 'Der Zugführer erhält Befehl 12.' },
    );
    plant.blockSections[1].directionLock = false;
    plant.signals = [{ name: '12', between: ['FWTH', 'FWBG'], km: '25,950', equipment: [] }];
    d.books.push({ code: 'FWBG', blockSections: [{ line, between: ['FWTH', 'FWBG'], blockType: 'zentralblock' }] });
    d.routeBooks = [{ line, passengerCrossings: [] }];
    d.notices = [{ id: 'BM 7', books: ['FWTH', 'FWBG'] }];
    d.instructions = [{ book: 'FWTH', number: '01/2025', key: '408.0541 8', validFrom: '2025-01-01' }];
    d.radioCoverage[0].gaps.push({ fromKm: '40,0', toKm: '41,0' });
    d.la.push(restriction(3), restriction(4, { speed: 60 }), restriction(5, { fromKm: '65,0', toKm: '66,0' }));
    d.reviews = [];
  });
