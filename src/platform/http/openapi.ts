import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { API_PREFIX } from './controllers';

export function openApiOf(app: INestApplication): OpenAPIObject {
  const description =
    'Errors are application/problem+json with a stable `code`. A POST may carry an `Idempotency-Key`. ' +
    'Km, train numbers and Befehl numbers are strings.';
  const head = new DocumentBuilder().setTitle('Bebu').setDescription(description).setVersion('1');
  return SwaggerModule.createDocument(app, head.addBearerAuth({ type: 'http', bearerFormat: 'token' }).build());
}

export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup(API_PREFIX, app, () => openApiOf(app), {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: `${API_PREFIX}/openapi.json`,
  });
}
