import { InvalidArgumentError, Option } from 'commander';
import { parseDay } from '../values/day';
import { ValueError } from '../values/phrase';

/** Lets commander report a value's own complaint beside the flag's name. */
export const parsedBy =
  <T>(parse: (input: string) => T) =>
  (input: string): T => {
    try {
      return parse(input);
    } catch (error) {
      throw error instanceof ValueError ? new InvalidArgumentError(error.message) : error;
    }
  };

export const atOption = (): Option =>
  new Option('--at <day>', 'the day in question, such as 2016-02-09 (default: today in Berlin)').argParser(
    parsedBy(parseDay),
  );

export const formatOption = (): Option =>
  new Option('--format <format>', 'how to print the result').choices(['text', 'json']).default('text');
