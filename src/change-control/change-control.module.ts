import { Module } from '@nestjs/common';
import { Approvals } from './changes/approvals';
import { ChangeStore } from './changes/change-store';
import { ChangesController } from './changes/changes.controller';
import { Drafts } from './changes/drafts';
import { Attachments } from './editions/attachments';
import { DocumentsController } from './editions/documents.controller';
import { Editions } from './editions/editions';
import { Publisher } from './editions/publisher';
import { ReviewLog } from './editions/review-log';
import { Inspector } from './inspector';
import { Suggestions } from './suggestions';
import { Transfer } from './transfer';
import { Waivers } from './waivers';

const services = [
  Editions,
  Publisher,
  ReviewLog,
  Attachments,
  Inspector,
  Waivers,
  ChangeStore,
  Drafts,
  Approvals,
  Transfer,
  Suggestions,
];

@Module({ controllers: [ChangesController, DocumentsController], providers: services, exports: services })
export class ChangeControlModule {}
