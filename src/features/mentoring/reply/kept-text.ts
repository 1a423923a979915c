import { statSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT, messageOf, usageError, XrError } from '../../../base/errors.ts';
import { editFile } from '../../../base/programs/editor.ts';
import { explainError } from '../../../base/system/disk-faults.ts';
import { readText, writeAtomically } from '../../../base/system/files.ts';
import { dataDir, expandHome } from '../../../base/system/paths.ts';
import { warn } from '../../../base/terminal/output.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { isSameText } from '../../../exercism/mentoring/read-back.ts';
import { RecordStore } from '../../../exercism/mentoring/records.ts';
import { type Iteration, keptIterations } from '../../../workspace/iterations.ts';
import type { Draft } from '../../review/draft.ts';
import { cutEdited, withContext, withoutContext } from './scissors.ts';

/** By request or discussion: the file that the next reply goes on with. */
const unsent = new RecordStore<{ path: string; iteration?: number }>('unsent', ['path']);

/** The mentor's words, in a file of the data folder that xr never removes. */
export class KeptText {
  private constructor(
    readonly path: string,
    /** Of an unsent reply: xr's own number for the iteration that it is about. */
    private readonly iteration?: number,
  ) {}

  static fresh(): KeptText {
    const time = new Date().toISOString().replace(/\D/g, '');
    return new KeptText(join(dataDir(), 'drafts', `reply-${time}-${process.pid}.md`));
  }

  static copyOf(file: string): KeptText {
    const path = expandHome(file);
    const text = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : readText(path);
    if (text === undefined) throw usageError('usage', `${file} is not a file. Give --file the Markdown of your reply.`);
    if (!text.trim()) throw usageError('usage', `${file} is empty, so there is nothing to send.`);
    if (text.includes('\0')) throw usageError('usage', `${file} is not text. Give --file the Markdown of your reply.`);
    const kept = KeptText.fresh();
    writeAtomically(kept.path, text);
    return kept;
  }

  static unsentIn({ uuid }: Conversation): KeptText | undefined {
    const { path, iteration } = unsent.get(uuid) ?? {};
    const kept = path ? new KeptText(path, iteration) : undefined;
    return kept?.read().trim() ? kept : undefined;
  }

  /** Other words that are still unsent stay on offer. */
  static markSent(conversation: Conversation, text: string): void {
    if (isSameText(KeptText.unsentIn(conversation)?.read() ?? text, text)) unsent.delete(conversation.uuid);
  }

  markUnsent({ uuid }: Conversation, iteration?: number): void {
    unsent.set(uuid, { path: this.path, iteration });
  }

  /** Which of these iterations it is about. The first release did not note that, but the time tells. */
  iterationAmong(iterations: Iteration[]): number | undefined {
    const savedAt = statSync(this.path).mtimeMs;
    return (
      this.iteration ?? iterations.findLast(({ downloadedAt = '' }) => Date.parse(downloadedAt) <= savedAt)?.number
    );
  }

  read(): string {
    return withoutContext(readText(this.path) ?? '');
  }

  write(text: string): void {
    writeAtomically(this.path, text);
  }

  /** Opens the text in the editor, with `context` under a scissors line. Afterwards the file holds only the reply. */
  async edit(start: string, context: string): Promise<void> {
    this.write(withContext(start, context));
    try {
      await editFile(this.path, '');
    } finally {
      const { text, typedBelow } = cutEdited(readText(this.path) ?? '', context);
      if (typedBelow) {
        const aside = this.path.replace(/\.md$/, `-below-${Date.now()}.md`);
        writeAtomically(aside, `${typedBelow}\n`);
        warn(`What you typed under the scissors line is not part of the reply. It is in ${aside}`);
      }
      this.write(text);
    }
  }

  /** Whatever goes wrong in `action`, the error says where the text is. */
  async namedInErrors<Outcome>(action: () => Promise<Outcome>): Promise<Outcome> {
    try {
      return await action();
    } catch (error) {
      if (!this.read().trim() || messageOf(error).includes(this.path)) throw error;
      const { code, exitCode } = error instanceof XrError ? error : { code: 'system', exitCode: EXIT.unable };
      throw new XrError(code, `${explainError(error)}\nYour text is saved in ${this.path}`, exitCode);
    }
  }
}

/** The unsent reply, unless it is about another iteration than the draft. */
export function unsentText(conversation: Conversation, draft: Draft | undefined): string | undefined {
  const kept = KeptText.unsentIn(conversation);
  const about = draft && kept?.iterationAmong(keptIterations(draft.evidence.solution));
  return about === undefined || about === draft?.evidence.iteration ? kept?.read() : undefined;
}
