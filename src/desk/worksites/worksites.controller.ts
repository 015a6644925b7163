import { Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { ApiListing, sliceOf } from '../../platform/http/listing';
import { DeskQuery } from '../desk-query';
import * as api from './requests';
import { Worksites } from './worksites';

@ApiController('worksites')
@Allow('dispatcher')
export class WorksitesController {
  constructor(private readonly worksites: Worksites) {}

  @Get()
  @Allow('dispatcher', 'auditor')
  @ApiOperation({ summary: 'The work sites that a workplace is notifying' })
  @ApiListing(api.WorksiteAnswer)
  async list(@Query() query: DeskQuery) {
    return sliceOf((await this.worksites.openAt(query.workplace)).map(api.worksiteAnswer), query);
  }

  @Post()
  @ApiOperation({
    summary: 'Agree to notify a site. 409 `in-station`, `not-permitted`, `too-many-messages`, `wrong-line-conflict`',
  })
  @ApiCreatedResponse({ type: api.WorksiteAnswer })
  async open(@Body() request: api.NewWorksite, @CurrentActor() by: Actor) {
    return api.worksiteAnswer({ site: await this.worksites.open(request, by), notifications: [] });
  }

  @Post('refusals')
  @ApiOperation({ summary: 'Record that a request was refused under unusual load' })
  @ApiCreatedResponse({ type: api.Applicant })
  async refuse(@Body() applicant: api.Applicant, @CurrentActor() by: Actor) {
    await this.worksites.refuse(applicant, by);
    return applicant;
  }

  @Get(':id')
  @Allow('dispatcher', 'auditor')
  @ApiOperation({ summary: 'One work site' })
  @ApiOkResponse({ type: api.WorksiteAnswer })
  async get(@Param('id') id: string) {
    return api.worksiteAnswer(await this.worksites.file(id));
  }

  @Post(':id/notifications')
  @ApiOperation({ summary: 'Notify one train. 409 `notification-open`, `worksite-ended`' })
  @ApiCreatedResponse({ type: api.NotificationAnswer })
  async notify(@Param('id') id: string, @Body() request: api.NewNotification, @CurrentActor() by: Actor) {
    return api.notificationAnswer(await this.worksites.notify(id, request, by));
  }

  @Post(':id/notifications/:notification/confirmation')
  @HttpCode(200)
  @ApiOperation({ summary: 'The site has confirmed the train' })
  @ApiOkResponse({ type: api.NotificationAnswer })
  async confirm(@Param('id') id: string, @Param('notification') notification: string, @CurrentActor() by: Actor) {
    return api.notificationAnswer(await this.worksites.settle(id, notification, 'confirmed', by));
  }

  @Post(':id/notifications/:notification/cancellation')
  @HttpCode(200)
  @ApiOperation({ summary: 'Take back a notification that was not confirmed' })
  @ApiOkResponse({ type: api.NotificationAnswer })
  async cancel(@Param('id') id: string, @Param('notification') notification: string, @CurrentActor() by: Actor) {
    return api.notificationAnswer(await this.worksites.settle(id, notification, 'cancelled', by));
  }

  @Post(':id/end')
  @HttpCode(200)
  @ApiOperation({ summary: 'Stop notifying the site' })
  @ApiOkResponse({ type: api.WorksiteAnswer })
  async end(@Param('id') id: string, @Body() ending: api.Ending, @CurrentActor() by: Actor) {
    await this.worksites.end(id, ending, by);
    return this.get(id);
  }
}
