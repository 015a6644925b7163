import { digitalNumber, type WordedBefehl } from '../content/wording';

/** A digital order has the Befehl's number where the paper form has an "x". */
export const numberedDigitally = (befehl: WordedBefehl): WordedBefehl => ({
  ...befehl,
  clauses: befehl.clauses.map((clause) => ({
    ...clause,
    number: clause.number && digitalNumber(befehl, clause.number),
    runs: clause.runs.map((run) => {
      if (run.kind === 'box') return { ...run, number: digitalNumber(befehl, run.number) };
      return run.kind === 'entry' ? { ...run, caption: digitalNumber(befehl, run.caption) } : run;
    }),
  })),
});
