import { ListQuery } from '../platform/http/listing';
import { Field } from '../platform/http/request-fields';
import { parseDeskCode } from '../values/codes';

export class DeskQuery extends ListQuery {
  @Field(parseDeskCode) workplace!: string;
}
