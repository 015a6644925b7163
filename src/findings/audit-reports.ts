import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Clock } from '../platform/clock';
import { Download } from '../platform/http/answers';
import { auditCsv } from './audit-csv';
import { auditPdf } from './audit-pdf';
import { type FindingFilter, SEVERITY_NAMES, STATE_NAMES } from './finding-requests';
import { Findings } from './findings';
import { Overview, titleOfCheck } from './overview';

/** About 150 pages. The tables still count every finding. */
const MOST_PRINTED = 1000;

const fileName = (book: string | undefined, at: string, extension: string): string =>
  `Pruefbericht-${book ?? 'Netz'}-${at}.${extension}`;

const scopeOf = ({ book, check, severity, state }: Readonly<FindingFilter>): string =>
  [
    book ? `Betriebsstellenbuch ${book}` : 'Alle Unterlagen',
    check && `nur „${titleOfCheck(check)}“`,
    severity && `Schwere: ${SEVERITY_NAMES[severity]}`,
    state && `nur ${STATE_NAMES[state]}`,
  ]
    .filter(Boolean)
    .join(', ');

@Injectable()
export class AuditReports {
  constructor(
    private readonly clock: Clock,
    private readonly findings: Findings,
    private readonly overview: Overview,
  ) {}

  async csv(filter: Readonly<FindingFilter>): Promise<Download> {
    const { at, listed, inFull, notChecked } = await this.findings.survey(filter);
    return new Download(auditCsv(at, await inFull(listed), await notChecked()), fileName(filter.book, at, 'csv'));
  }

  async pdf(filter: Readonly<FindingFilter>, by: Actor): Promise<Download> {
    const survey = await this.findings.survey(filter);
    const findings = await survey.inFull(survey.listed.slice(0, MOST_PRINTED));
    const bytes = await auditPdf({
      at: survey.at,
      scope: scopeOf(filter),
      summary: await this.overview.of(survey, filter.book),
      findings,
      leftOut: survey.listed.length - findings.length,
      createdAt: this.clock.now(),
      createdBy: by.name,
    });
    return new Download(bytes, fileName(filter.book, survey.at, 'pdf'));
  }
}
