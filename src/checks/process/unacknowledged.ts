import { titleOf } from '../../dossier/document';
import { compareText } from '../../values/text';
import { type Check, lacking } from '../check';
import { whole } from '../lookup/entries';
import { quoting } from '../quote';

export const check: Check = {
  name: 'unacknowledged',
  title: 'Auftrag ist nicht von allen bestätigt',
  severity: 'warning',
  basis: 'Ril 412.0111 3 (2)',
  foundWhen: 'A dispatcher of the workplace has not confirmed an instruction in force. It needs the store.',
  inspect: {
    *instruction(instruction, { records }) {
      if (!records.unconfirmed) return yield lacking('der Nachweis der Kenntnisnahme, den nur der Server führt');
      const dispatchers = records.unconfirmed.get(instruction.key)?.toSorted(compareText) ?? [];
      if (dispatchers.length === 0) return;
      yield {
        identity: [],
        about: [],
        evidence: [quoting(whole(instruction), 'title', 'validFrom')],
        values: { name: titleOf(instruction), dispatchers },
      };
    },
  },
};
