import { COLLECTION_STYLE, dump, visit } from 'js-yaml';
import { compareText } from '../../values/text';
import { type Dossier, FORMAT, KINDS, SUBJECTS } from '../document';

/** The dossier as plain data, in an order that depends on its content alone. */
export function dossierData({ documents, reviews }: Dossier): Record<string, unknown> {
  const data: Record<string, unknown> = { format: FORMAT };
  for (const subject of SUBJECTS) {
    const ofKind = documents.filter((document) => document.subject === subject);
    ofKind.sort((a, b) => compareText(a.key, b.key) || (a.key < b.key ? -1 : 1));
    if (ofKind.length > 0) data[KINDS[subject].list] = ofKind.map(({ content }) => content);
  }
  if (reviews?.length) {
    data.reviews = reviews.toSorted((a, b) => compareText(Object.values(a).join(), Object.values(b).join()));
  }
  return data;
}

/** YAML that any reader takes for the same values: whatever looks like a number or a date is quoted. */
export function writeDossier(dossier: Dossier): string {
  return dump(dossierData(dossier), {
    noRefs: true,
    lineWidth: -1,
    quoteStyle: 'double',
    transform: (documents) =>
      visit(documents, (node) => {
        if (node.kind === 'sequence' && node.items.every(({ kind }) => kind === 'scalar')) {
          node.style = COLLECTION_STYLE.FLOW;
        }
      }),
  });
}
