import { XrError } from '../../../base/errors.ts';
import { explainError } from '../../../base/system/disk-faults.ts';
import { advise, complain, print } from '../../../base/terminal/output.ts';
import { type ApiClient, openClient } from '../../../exercism/api/client.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { isAttended } from '../terminal.ts';
import * as actions from './actions.ts';
import type { Action } from './menu.ts';
import { findNext, type NextOptions, type Prepared, prepare, turnOf } from './prepare.ts';
import { type Screen, showScreen } from './screen.ts';
import { WorkAhead } from './work-ahead.ts';

type Way = 'stay' | 'again' | 'onward' | 'quit';

/** `xr next`: one screen without a terminal, and otherwise one student after another. */
export async function next(options: NextOptions): Promise<void> {
  await new Session(await openClient(), options).run();
}

class Session {
  private readonly shown = new Set<string>();
  private ahead?: WorkAhead;

  constructor(
    private readonly client: ApiClient,
    private readonly options: NextOptions,
  ) {}

  async run(): Promise<void> {
    for (let prepared = await this.take(); prepared; ) {
      const screen = await showScreen(prepared, this.options);
      if (!isAttended()) {
        if (screen.failure) throw screen.failure;
        return advise(`\nTo answer: xr reply --file FILE --yes ${screen.conversation.url}`);
      }
      if (screen.failure) complain(explainError(screen.failure));
      this.shown.add(turnOf(screen.conversation));
      const way = await this.offerMenu(screen);
      if (way === 'quit') return this.ahead?.cancel();
      print('');
      prepared = way === 'again' ? await prepare(this.client, screen.conversation) : await this.take();
    }
    const where = this.options.track ? ` on ${this.options.track}` : '';
    advise(`Nobody${this.shown.size > 0 ? ' else' : ''} is waiting${where}.`);
  }

  private async take(): Promise<Prepared | undefined> {
    const prepared = await this.ahead?.take();
    this.ahead = undefined;
    if (prepared) return prepared;
    const conversation = await findNext(this.client, this.shown, this.options.track);
    return conversation && prepare(this.client, conversation);
  }

  private async offerMenu(screen: Screen): Promise<Way> {
    const { chooseAction } = await import('./menu.ts');
    for (;;) {
      this.ahead ??= new WorkAhead(this.shown, this.options);
      const way = await this.act(await chooseAction(screen), screen).catch((error): Way => {
        if (!(error instanceof XrError)) throw error;
        complain(error.message);
        return 'stay';
      });
      if (way !== 'stay') return way;
    }
  }

  private async act(action: Action, screen: Screen): Promise<Way> {
    const { client, options } = this;
    if (action === 'quit') return 'quit';
    if (action === 'skip') return 'onward';
    if (action === 'reply') return this.reply(screen);
    if (action === 'paste') return (await actions.paste(client, screen)) ? 'again' : 'stay';
    if (action === 'pick') await actions.pick(screen);
    if (action === 'note') await actions.note(screen, options);
    if (action === 'reuse') await actions.reuse(screen);
    // Another student's tests would disturb a benchmark.
    if (action === 'bench') await this.ahead?.givingWayTo(() => actions.bench(screen, options));
    return 'stay';
  }

  private async reply(screen: Screen): Promise<Way> {
    const iterations = (): number => keptIterations(screen.target?.solution ?? {}).length;
    const before = iterations();
    if (await actions.reply(this.client, screen, this.options)) return 'onward';
    // The verdict and the draft on the screen are of the iteration before.
    return iterations() > before ? 'again' : 'stay';
  }
}
