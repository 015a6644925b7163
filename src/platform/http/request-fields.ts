import { applyDecorators, type ArgumentMetadata, type PipeTransform, type Type as Class } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { plainToInstance, Transform, Type } from 'class-transformer';
import {
  Allow,
  getMetadataStorage,
  ValidateBy,
  ValidateNested,
  validateSync,
  type ValidationError,
} from 'class-validator';
import { EXPECTED, type Fault, isAbsent, isRecord, type Path, REQUIRED } from '../../values/fault';
import { nearest } from '../../values/nearest';
import { type Phrase, ValueError } from '../../values/phrase';
import { Invalid, invalid } from '../problem';

// Decorators for the classes that describe a request's body or query. Each validates with class-validator,
// complains in both languages, and documents the field in OpenAPI.

interface FieldOptions {
  optional?: boolean;
  /** A list of such values. */
  list?: boolean;
  description?: string;
  example?: unknown;
}

function described({ optional, list, ...more }: FieldOptions, api: object, read: (value: unknown) => unknown) {
  const readAll = (value: unknown): unknown => {
    if (isAbsent(value)) return undefined;
    if (!list) return read(value);
    if (!Array.isArray(value)) return new ValueError(EXPECTED.list);
    const items = value.map(read);
    return items.find((item) => item instanceof ValueError) ?? items;
  };
  return applyDecorators(
    ApiProperty({ required: !optional, isArray: list, ...api, ...more }),
    Transform(({ obj, key }) => readAll((obj as Record<string, unknown>)[key])),
    ValidateBy({
      name: 'readable',
      validator: {
        validate: (value) => (value === undefined ? optional === true : !(value instanceof ValueError)),
        defaultMessage: () => 'unreadable',
      },
    }),
  );
}

/** A single value, read by one of the value parsers. `type` and `enum` are what OpenAPI says of it. */
export function Field(
  parse: (input: string) => unknown,
  options: FieldOptions & { type?: 'string' | 'integer' | 'boolean'; enum?: readonly string[] } = {},
): PropertyDecorator {
  return described(options, { type: 'string' }, (value) => {
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
      return new ValueError(EXPECTED.single);
    }
    try {
      return parse(String(value));
    } catch (error) {
      if (error instanceof ValueError) return error;
      throw error;
    }
  });
}

export function Choice(values: readonly string[], options: FieldOptions = {}): PropertyDecorator {
  const parse = (input: string) => {
    if (values.includes(input)) return input;
    throw new ValueError({ en: `Expected one of: ${values.join(', ')}.`, de: 'Bitte eine der Möglichkeiten wählen.' });
  };
  return Field(parse, { ...options, enum: values });
}

/** An object that a class of its own describes. */
export const Nested = (type: Class<object>, options: FieldOptions = {}): PropertyDecorator =>
  applyDecorators(
    Type(() => Object),
    described(options, { type }, (value) =>
      isRecord(value) ? plainToInstance(type, value) : new ValueError(EXPECTED.record),
    ),
    ValidateNested(),
  );

/** An object that is passed on as it came, for a reader that knows its inside. */
export const Opaque = (options: FieldOptions = {}): PropertyDecorator =>
  applyDecorators(
    Allow(),
    Type(() => Object),
    described(options, { type: Object }, (value) => (isRecord(value) ? value : new ValueError(EXPECTED.record))),
  );

function phraseOf({ value, constraints = {}, target, property }: ValidationError): Phrase {
  if (value instanceof ValueError) return value.phrase;
  if ('readable' in constraints) return REQUIRED;
  if (!('whitelistValidation' in constraints) || !target) {
    return { en: Object.values(constraints).join('; '), de: 'Diese Angabe ist ungültig.' };
  }
  const known = getMetadataStorage().getTargetValidationMetadatas(target.constructor, '', true, false);
  const guess = nearest(property, new Set(known.map(({ propertyName }) => propertyName)))?.word ?? '';
  return { en: `Unknown field. The nearest known one is "${guess}".`, de: 'Diese Angabe ist unbekannt.' };
}

function faultsOf(errors: readonly ValidationError[], above: Path): Fault[] {
  return errors.flatMap((error) => {
    const path = [...above, /^\d+$/.test(error.property) ? Number(error.property) : error.property];
    return error.constraints ? [{ path, phrase: phraseOf(error) }] : faultsOf(error.children ?? [], path);
  });
}

/** Reads a body, a query or a page's form into its class. Throws `Invalid` with every fault. */
export function readRequest<T extends object>(type: Class<T>, input: unknown, { strict = false } = {}): T {
  if (input !== undefined && !isRecord(input)) throw invalid([], EXPECTED.record);
  const request = plainToInstance(type, input ?? {});
  const errors = validateSync(request, { whitelist: true, forbidNonWhitelisted: strict, forbidUnknownValues: false });
  if (errors.length > 0) throw new Invalid(faultsOf(errors, []));
  return request;
}

/** Applies `readRequest` to each `@Body()` and `@Query()` whose type is a class. A body may hold nothing else. */
export class RequestPipe implements PipeTransform {
  transform(value: unknown, { type, metatype, data }: ArgumentMetadata): unknown {
    const isDescribed = (type === 'body' || type === 'query') && data === undefined && metatype && metatype !== Object;
    return isDescribed ? readRequest(metatype as Class<object>, value, { strict: type === 'body' }) : value;
  }
}
