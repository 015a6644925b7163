import { Get, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { ApiListing } from '../../platform/http/listing';
import { JournalAnswer, JournalQuery, JournalSearch } from './journal-search';

@ApiController('journal')
export class JournalController {
  constructor(private readonly search: JournalSearch) {}

  @Get()
  @Allow('auditor', 'admin')
  @ApiOperation({ summary: 'Journal entries, newest first' })
  @ApiListing(JournalAnswer)
  list(@Query() query: JournalQuery) {
    return this.search.find(query);
  }
}
