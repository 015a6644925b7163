import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control.module';
import { ChangePagesController } from './change-pages.controller';
import { ChangeView } from './change-view';
import { DocumentFrame } from './document-frame';
import { DocumentPagesController } from './document-pages.controller';
import { Assistants } from './editor/assistants';
import { Editor } from './editor/editor';
import { EditorController } from './editor/editor.controller';
import { EditorAidsController } from './editor/editor-aids.controller';
import { EditorPage } from './editor/editor-page';
import { TypedNames } from './editor/typed-names';

@Module({
  imports: [ChangeControlModule],
  // The editor comes first, so that `/documents/la/new` is not taken for a document's key.
  controllers: [EditorController, EditorAidsController, ChangePagesController, DocumentPagesController],
  providers: [Editor, EditorPage, TypedNames, Assistants, ChangeView, DocumentFrame],
  exports: [Assistants, ChangeView, DocumentFrame],
})
export class ChangePagesModule {}
