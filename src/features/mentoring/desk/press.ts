import { harmlessLine } from '../../../base/text/harmless.ts';
import { editSearch } from './actions/moves.ts';
import type { Desk } from './desk.ts';
import { bindingsFor } from './keys.ts';
import { modeOf } from './state.ts';

/** Does what a key stands for just now. */
export async function press(desk: Desk, key: string): Promise<void> {
  const mode = modeOf(desk.state);
  if (desk.state.messages.length > 0) desk.update({ messages: [] });
  if (mode === 'question' && desk.state.question?.choices?.[key]) return desk.answer(key);
  const edit = editFor(key);
  if (edit && (mode === 'search' || mode === 'line')) return type(desk, edit);
  const binding = bindingsFor(mode).find(({ keys }) => keys.includes(key));
  if (desk.drafting && binding?.offBecause?.(desk.state)) {
    await desk.drafting;
    // An earlier key may have started something since.
    if (modeOf(desk.state) !== mode) return;
  }
  const reason = binding?.offBecause?.(desk.state);
  if (reason) desk.tell(reason);
  else await binding?.run(desk, key);
}

export function paste(desk: Desk, text: string): void {
  const mode = modeOf(desk.state);
  if (mode === 'search' || mode === 'line') type(desk, (typed) => typed + harmlessLine(text.replace(/\s+/g, ' ')));
}

type Edit = (typed: string) => string;

function editFor(key: string): Edit | undefined {
  if (key === 'backspace') return (typed) => [...typed].slice(0, -1).join('');
  if (key === 'ctrl-w') return (typed) => typed.replace(/\S*\s*$/, '');
  if (key === 'ctrl-u') return () => '';
  if (key === 'space') return (typed) => `${typed} `;
  return [...key].length === 1 ? (typed) => typed + key : undefined;
}

function type(desk: Desk, edit: Edit): void {
  const { question } = desk.state;
  if (question) desk.update({ question: { ...question, typed: edit(question.typed) } });
  else editSearch(desk, edit);
}
