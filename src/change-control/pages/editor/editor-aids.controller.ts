import { Get, Param, Post, Query, UploadedFile, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { Allow, AllowEveryRole } from '../../../access/allow';
import { isReferent } from '../../../dossier/shapes/leaves';
import { Download, Fragment } from '../../../platform/http/answers';
import { PageController } from '../../../platform/http/controllers';
import { textOf } from '../../../platform/http/cookies';
import { notFound } from '../../../platform/problem';
import { ValueError } from '../../../values/phrase';
import { parseText } from '../../../values/text';
import { ATTACHMENT_LIMIT_MB, Attachments } from '../../editions/attachments';
import { type Suggestion, Suggestions } from '../../suggestions';
import { idOf } from './form-view';

const UPLOAD = {
  limits: { fileSize: ATTACHMENT_LIMIT_MB * 1024 * 1024, files: 1, fields: 4 },
  defParamCharset: 'utf8',
};

/** What the editor fetches while somebody types: completions, and annexes' files. */
@PageController()
export class EditorAidsController {
  constructor(
    private readonly suggestions: Suggestions,
    private readonly attachments: Attachments,
  ) {}

  @Get('suggestions/:referent')
  @AllowEveryRole()
  suggest(@Param('referent') referent: string, @Query() query: unknown): Promise<Suggestion[]> {
    if (!isReferent(referent)) throw notFound({ en: 'such list', de: 'Diese Liste' });
    return this.suggestions.for(referent, textOf(query, 'q')?.slice(0, 80) ?? '');
  }

  @Post('attachments')
  @Allow('planner')
  @UseInterceptors(FileInterceptor('file', UPLOAD))
  async upload(@UploadedFile() file: Express.Multer.File | undefined, @Query() query: unknown): Promise<Fragment> {
    const name = textOf(query, 'field') ?? '';
    const control = { name, id: idOf(name) };
    try {
      const kept = file && { name: parseText(file.originalname), sha256: await this.attachments.keep(file.buffer) };
      return new Fragment('editor/file', { ...control, kept });
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      return new Fragment('editor/file', { ...control, error: error.phrase.de });
    }
  }

  @Get('attachments/:digest')
  @AllowEveryRole()
  async download(@Param('digest') digest: string, @Query() query: unknown): Promise<Download> {
    const [file] = await this.attachments.find([digest]);
    if (!file) throw notFound({ en: 'such file in this store', de: 'Diese Datei' });
    return new Download(
      file.bytes,
      `${(textOf(query, 'name') ?? 'Anlage').replace(/\.\w{1,5}$/, '')}.${file.extension}`,
    );
  }
}
