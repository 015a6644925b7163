import { FORMAT, KINDS, SUBJECTS } from './document';
import { reviewShape } from './documents/bulletins';
import type { Leaf, Shape } from './shapes/shape';

function leafSchema({ input, choices }: Leaf): object {
  if (input === 'choice') return { enum: Object.keys(choices ?? {}) };
  if (input === 'flag' || input === 'integer') return { type: input === 'flag' ? 'boolean' : 'integer' };
  if (input === 'day') return { type: 'string', examples: ['2016-02-09'] };
  const examples = input === 'km' ? ['33,500', '13,4 + 100'] : choices && Object.keys(choices);
  return { type: ['string', 'number'], examples };
}

function schemaOf(shape: Shape): object {
  const about = { title: shape.label, description: shape.hint };
  switch (shape.node) {
    case 'leaf':
      return { ...about, ...leafSchema(shape) };
    case 'list':
      return {
        ...about,
        type: 'array',
        items: schemaOf(shape.item),
        minItems: shape.length?.exactly,
        maxItems: shape.length?.exactly,
      };
    case 'table':
      return { ...about, type: 'object', additionalProperties: schemaOf(shape.value) };
    case 'group': {
      const fields = Object.entries(shape.fields);
      const required = fields.filter(([, field]) => !field.isOptional).map(([name]) => name);
      const properties = Object.fromEntries(fields.map(([name, field]) => [name, schemaOf(field)]));
      return { ...about, type: 'object', required, additionalProperties: false, properties };
    }
  }
}

/** For editors' completion. Bebu's own reader takes more spellings, and checks more. */
export function dossierSchema(): object {
  const lists = [...SUBJECTS.map((subject) => KINDS[subject]), { list: 'reviews', shape: reviewShape }];
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Bebu dossier (${FORMAT})`,
    type: 'object',
    required: ['format'],
    additionalProperties: false,
    properties: {
      $schema: { type: 'string' },
      format: { const: FORMAT },
      ...Object.fromEntries(lists.map(({ list, shape }) => [list, { type: 'array', items: schemaOf(shape) }])),
    },
  };
}
