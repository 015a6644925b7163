import type { Network } from '../../dossier/network';
import { keysOf, topicNamed } from '../../rulebook/topics';
import { liesUnder } from '../../values/citation';
import { type Check, lacking, type Observations } from '../check';
import { withFields } from '../lookup/entries';
import { annexPartsOf, type Passage, rulingsOf } from '../lookup/texts';
import { nameOf, quoting, stating } from '../quote';

function* judge(network: Network, passages: Passage[]): Observations {
  for (const passage of passages) {
    const { key } = passage.value;
    if (key === undefined) continue;
    const topic = topicNamed(passage.topic);
    if (!topic) {
      yield lacking('ein Thema, das in den Regelwerksdaten steht', passage.tokens);
      continue;
    }
    const keys = keysOf(topic, network.day, passage.document.subject === 'route-book');
    if (!keys || keys.some((own) => liesUnder(key, own.key, own.isSeries))) continue;
    const [first] = keys;
    if (!first) {
      yield lacking('das an diesem Tag gültige Modul des Themas', passage.tokens);
      continue;
    }
    // A part that takes its topic from its annex has more likely landed in the wrong annex than under the wrong key.
    const isInherited = passage.value.topic === undefined;
    const only = keys.length === 1 && !first.isSeries && !isInherited ? first.key : undefined;
    const topicPath = [...(isInherited ? passage.path.slice(0, -2) : passage.path), 'topic'];
    yield {
      identity: passage.identity,
      about: passage.tokens,
      evidence: [quoting(passage, 'key'), stating(passage.document, topicPath, `Thema: ${topic.title}`)],
      values: {
        name: nameOf(network, passage),
        key,
        topic: topic.title,
        keys: keys.map((it) => it.key),
        only,
        isInherited,
      },
      mend: only === undefined ? undefined : () => withFields(passage, { key: only }),
    };
  }
}

export const check: Check = {
  name: 'rule-misfiled',
  title: 'Regel steht unter dem falschen Modul',
  severity: 'warning',
  basis: 'Ril 412.0110A01; Untersuchungsbericht Bad Aibling, Feststellungen B 5, B 12 und B 13',
  foundWhen:
    "The key of a rule, an instruction or an annex's part does not belong to its [topic](#topics) on that day.",
  inspect: {
    book: (book, { network }) => judge(network, [...rulingsOf(network, book), ...annexPartsOf(network, book)]),
    'route-book': (book, { network }) => judge(network, rulingsOf(network, book)),
    instruction: (instruction, { network }) => judge(network, rulingsOf(network, instruction)),
  },
};
