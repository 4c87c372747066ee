import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { apifyEstimate } from '../../items/estimate.js';
import { findingsOf, type Job } from '../../items/jobs.js';
import { fromBox, isUnnamed, toBox } from '../../items/one-box.js';
import { summarisePreview } from '../../items/preview.js';
import { suggestedName, suggestedTarget } from '../../items/suggestions.js';
import { rulesFor } from '../../poll/rules.js';
import { draftRecipe } from '../../recipes/draft.js';
import type { FormValues } from '../../text/form.js';
import { amountText } from '../../text/typed-amount.js';
import { ADMIN, bodyOf, formOf, paramOf, Refusal } from '../request.js';
import { submit } from '../views.js';
import { showItemForm } from './item-form.js';
import { japaneseOffer } from './japanese.js';
import type { Web } from './web.js';

/** A preview from the cache is shown at once, with no flash of progress. */
const QUICK_MS = 300;

export function previewPages(server: FastifyInstance, web: Web): void {
  const { app, views } = web;

  function jobOf(request: FastifyRequest): Job {
    const job = app.jobs.find(paramOf(request, 'job'));
    if (!job) throw new Refusal(404, 'That search is no longer running. Start it again.');
    return job;
  }

  async function showPreview(reply: FastifyReply, job: Job): Promise<FastifyReply> {
    const values = toBox(job.input);
    if (job.state === 'cancelled') return showItemForm(web, reply, values);
    if (job.state === 'running') return views.render(reply, 'items/searching', { title: 'Preview', job });
    const [show, findings, { input }] = [await views.presenter(reply.request), findingsOf(job), job];
    const rules = rulesFor(input, show.settings, show.rates, show.now);
    const summary = summarisePreview(findings, rules);
    const matches = summary.listings;
    const suggestion =
      input.targetPrice === null ? suggestedTarget({ findings, sold: job.sold, matches }, rules) : null;
    return views.render(reply, 'items/preview', {
      title: 'Preview',
      show,
      job,
      values,
      summary,
      suggestion,
      proposed: {
        name: isUnnamed(input) ? suggestedName(input, findings, matches) : input.name,
        target: amountText(input.targetPrice ?? suggestion?.amount ?? null),
      },
      draft: draftOf(job),
      offer: japaneseOffer(values, job),
      estimate: await apifyEstimate(app, job.input),
    });
  }

  const start = (reply: FastifyReply, values: FormValues): Promise<FastifyReply> =>
    submit(
      reply,
      async () => {
        const job = await app.jobs.preview(await app.editor.read(fromBox(values)));
        await app.jobs.wait(job.id, QUICK_MS);
        return showPreview(reply, job);
      },
      (errors) => showItemForm(web, reply, values, errors),
    );

  server.post('/items/preview', (request, reply) => start(reply, bodyOf(request)));

  server.post('/items/preview/ignore-robots', ADMIN, async (request, reply) => {
    await app.domains.setIgnoresRobots(formOf(request).text('domain'), true);
    return start(reply, bodyOf(request));
  });

  const showJob = (reply: FastifyReply, job: Job): Promise<FastifyReply> => {
    if (job.itemId === null) return showPreview(reply, job);
    if (job.state !== 'running') reply.header('hx-trigger', 'polled');
    return views.render(reply, 'items/run', { title: job.input.name, job: structuredClone(job) });
  };

  server.get('/jobs/:job', (request, reply) => showJob(reply, jobOf(request)));

  server.post('/jobs/:job/cancel', async (request, reply) => {
    const job = jobOf(request);
    await app.jobs.cancel(job.id);
    return showJob(reply, job);
  });
}

/** For a shop's list, or a shop's page that could not be read, a recipe to start from. */
function draftOf({ lookups }: Job): { url: string; recipe: string } | null {
  const { lookup, finding } = lookups.find((progress) => progress.lookup.site === 'shop') ?? {};
  if (!lookup?.url || !finding || (!finding.list && finding.outcome !== 'unreadable')) return null;
  return {
    url: lookup.url,
    recipe: draftRecipe(finding.list ?? { url: lookup.url }, finding.listings[0]?.currency ?? null),
  };
}
