import { applyDecorators, Controller } from '@nestjs/common';
import { ApiBearerAuth, ApiDefaultResponse, ApiExcludeController, ApiProperty, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';

export const API_PREFIX = '/api/v1';

export const isApiRequest = ({ path }: Request): boolean => /^\/(api(\/|$)|(health|metrics)\/?$)/i.test(path);

class ProblemDetails {
  @ApiProperty() status!: number;
  @ApiProperty({ description: 'Stable; programs may rely on it.', example: 'stale-base' }) code!: string;
  @ApiProperty() title!: string;
  @ApiProperty() detail!: string;
  @ApiProperty({ required: false, description: 'With 422, the first faulty field. `errors` lists all.' })
  field?: string;
}

export const ApiController = (path: string): ClassDecorator =>
  applyDecorators(
    Controller(`${API_PREFIX}/${path}`),
    ApiTags(path.split('/')[0] ?? path),
    ApiBearerAuth(),
    ApiDefaultResponse({ description: 'A refusal, as application/problem+json.', type: ProblemDetails }),
  );

export const PageController = (path = ''): ClassDecorator => applyDecorators(Controller(path), ApiExcludeController());
