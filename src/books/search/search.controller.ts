import { Get, Query } from '@nestjs/common';
import { ApiOperation, ApiProperty } from '@nestjs/swagger';
import { AllowEveryRole } from '../../access/allow';
import { InMenu } from '../../access/menu';
import { documentHref } from '../../change-control/pages/reading/document-view';
import { Suggestions } from '../../change-control/suggestions';
import { Clock } from '../../platform/clock';
import { orShowAgain, Page } from '../../platform/http/answers';
import { ApiController, PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { ApiListing, AtDay, type Listing, ListQuery, pageOf } from '../../platform/http/listing';
import { Field, readRequest } from '../../platform/http/request-fields';
import { parseDeskCode } from '../../values/codes';
import { formatDay, type Day } from '../../values/day';
import { parseText } from '../../values/text';
import { type Hit, Search } from './search';

class SearchQuery extends ListQuery {
  @Field(parseText, { optional: true, description: 'German words; all must occur.' }) q?: string;
  @Field(parseDeskCode, { optional: true }) book?: string;
  @AtDay() at?: Day;
}

class HitAnswer {
  @ApiProperty() subject!: string;
  @ApiProperty() key!: string;
  @ApiProperty() document!: string;
  @ApiProperty({ example: 'rules-3' }) anchor!: string;
  @ApiProperty() heading!: string;
  @ApiProperty({ type: [Object], description: 'Pieces of `{text, isMatch}`.' }) excerpt!: object[];
}

async function hitsFor(
  search: Search,
  { q = '', book, cursor = 0, limit = 50 }: SearchQuery,
  day: Day,
): Promise<Listing<Hit>> {
  return pageOf(await search.find(q, { day, book, offset: cursor, limit: limit + 1 }), limit, () => cursor + limit);
}

@ApiController('search')
@AllowEveryRole()
export class SearchController {
  constructor(
    private readonly search: Search,
    private readonly clock: Clock,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Full-text search in the books, instructions, route books and notices in force' })
  @ApiListing(HitAnswer)
  find(@Query() query: SearchQuery): Promise<Listing<Hit>> {
    return hitsFor(this.search, query, query.at ?? this.clock.today());
  }
}

@PageController('search')
@AllowEveryRole()
export class SearchPageController {
  constructor(
    private readonly suggestions: Suggestions,
    private readonly search: Search,
    private readonly clock: Clock,
  ) {}

  @Get()
  @InMenu({ label: 'Suche', href: '/search', order: 80, shownTo: ['dispatcher'] })
  async find(@Query() typed: object): Promise<Page> {
    const book = await this.suggestions.codeFor('book', textOf(typed, 'book'));
    const page = (values: object) =>
      new Page('books/search', { title: 'Suche', scripts: ['suggest'], q: textOf(typed, 'q'), book, ...values });
    return orShowAgain(
      async () => {
        const query = readRequest(SearchQuery, { ...typed, book });
        const at = query.at ?? this.clock.today();
        const { items, next } = await hitsFor(this.search, query, at);
        return page({
          at: formatDay(at),
          next,
          hits: items.map((hit) => ({ ...hit, href: `${documentHref(hit)}?at=${at}#${hit.anchor}` })),
        });
      },
      () => page({ at: textOf(typed, 'at') }),
    );
  }
}
