import { Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProperty } from '@nestjs/swagger';
import { AllowEveryRole } from '../../access/allow';
import { type Document, SUBJECTS } from '../../dossier/document';
import { Clock } from '../../platform/clock';
import { ApiController } from '../../platform/http/controllers';
import { ApiListing, DatedListQuery, DayQuery, type Listing, ListQuery, sliceOf } from '../../platform/http/listing';
import { notFound } from '../../platform/problem';
import { type Day, isInForce } from '../../values/day';
import { subjectIn } from '../subject-in';
import { asDocument } from './edition.entity';
import { Editions } from './editions';

class DocumentAnswer {
  @ApiProperty({ enum: SUBJECTS }) subject!: string;
  @ApiProperty() key!: string;
  @ApiProperty() edition!: number;
  @ApiProperty({ type: String, nullable: true }) validFrom!: Day | null;
  @ApiProperty({ description: 'In dossier form.' }) content!: object;
}

const answerOf = ({ subject, key, edition = 0, content }: Document): DocumentAnswer => ({
  subject,
  key,
  edition,
  content,
  validFrom: content.validFrom ?? null,
});

@ApiController('documents')
@AllowEveryRole()
export class DocumentsController {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
  ) {}

  @Get(':subject')
  @ApiOperation({ summary: 'The documents of one kind in force on a day' })
  @ApiListing(DocumentAnswer)
  async list(@Param('subject') subject: string, @Query() { at = this.clock.today(), ...page }: DatedListQuery) {
    const documents = await this.editions.all(at, subjectIn(subject));
    return sliceOf(documents.filter(({ content }) => isInForce(content, at)).map(answerOf), page);
  }

  @Get(':subject/:key')
  @ApiOperation({ summary: 'Any document as in force on a day. A slash in its key is written %2F' })
  @ApiOkResponse({ type: DocumentAnswer })
  async get(
    @Param('subject') subject: string,
    @Param('key') key: string,
    @Query() { at = this.clock.today() }: DayQuery,
  ) {
    return answerOf(await this.editions.inForce({ subject: subjectIn(subject), key }, at));
  }

  @Get(':subject/:key/editions')
  @ApiOperation({ summary: "A document's editions, in the order in which they take effect" })
  @ApiListing(DocumentAnswer)
  async history(
    @Param('subject') subject: string,
    @Param('key') key: string,
    @Query() page: ListQuery,
  ): Promise<Listing<DocumentAnswer>> {
    const editions = await this.editions.history({ subject: subjectIn(subject), key });
    if (editions.length === 0) throw notFound({ en: `${subject} ${key}`, de: `Das Dokument ${key}` });
    return sliceOf(editions.map(asDocument).map(answerOf), page);
  }
}
