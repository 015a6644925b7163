import { ListQuery } from '../../platform/http/listing';
import { Choice, Field, Nested, Opaque } from '../../platform/http/request-fields';
import { parseDeskCode, parsePlaceCode, parseTrainNumber } from '../../values/codes';
import { parseFlag, parseText } from '../../values/text';
import { parseSheetText } from '../content/field-shapes';
import { type Channel, CHANNELS } from '../records/order.entity';
import { type Method, METHODS } from '../records/transmission.entity';

const Flag = (description: string) => Field(parseFlag, { optional: true, type: 'boolean', description });

export class OverrideRequest {
  @Field((input) => parseText(input, 2000), { description: 'Journalled, and shown to auditors.' }) reason!: string;
  @Field(parseText, { optional: true, list: true, description: 'The `key`s of the conflicts that it is meant for.' })
  of?: string[];
}

const Overriding = () => Nested(OverrideRequest, { optional: true, description: 'Issues it in spite of a 409.' });

export class WithdrawalRequest {
  @Field(parseDeskCode, { optional: true, description: 'The workplace that gives it.' }) workplace?: string;
  @Field(parseSheetText, { description: 'Where the train stands.' }) location!: string;
  @Choice(METHODS) method!: Method;
}

export class TransmissionRequest extends WithdrawalRequest {
  @Field(parseTrainNumber, { example: '47113' }) train!: string;
  @Field(parsePlaceCode, { optional: true, description: 'Where the train is bound, if no book tells.' })
  towards?: string;
  @Overriding() override?: OverrideRequest;
}

export class OrderRequest {
  @Field(parseDeskCode, { example: 'FWTH' }) workplace!: string;
  @Opaque({ list: true, description: 'Each `{number, fields}`, in the order of execution. See docs/forms.md.' })
  instructions!: object[];
  @Flag('It serves train after train until it is ended.') standing?: boolean;
  @Choice(CHANNELS, { optional: true, description: "Default: that of the transmission's method, else `paper`." })
  channel?: Channel;
  @Overriding() override?: OverrideRequest;
  @Nested(TransmissionRequest, { optional: true }) transmission?: TransmissionRequest;
}

export class ConfirmationRequest {
  @Field(parseSheetText) driver!: string;
  @Flag('Must be true for a dictation.') readBack?: boolean;
  @Field(parseSheetText, { optional: true, description: 'Name and function of whoever handed it over.' })
  staff?: string;
}

export class PaperRequest {
  @Choice(METHODS.filter((method) => method !== 'digital'), { optional: true, description: 'Default `dictated`.' })
  method?: Method;
  @Field(parseSheetText, { optional: true, description: 'Default: as the driver reported it.' }) location?: string;
  @Overriding() override?: OverrideRequest;
}

export class DelegationRequest {
  @Field(parseDeskCode, { description: 'A workplace.' }) to!: string;
}

export class AtWorkplace {
  @Field(parseDeskCode) workplace!: string;
}

export class OrderQuery extends ListQuery {
  @Field(parseDeskCode, { optional: true }) workplace?: string;
}

export class PrintQuery {
  @Flag("The issuer's copy, which the driver signs.") copy?: boolean;
}
