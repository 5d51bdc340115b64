import { renderToString } from '../../html/render-to-string.ts';
import type { AnyProgram } from './recorder.ts';

export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** What a program throws on being shown a model from elsewhere, or `null` if it copes. */
export function faultWith(program: AnyProgram, model: unknown): string | null {
  try {
    // Drawing to text also calls the views inside each `lazy`.
    renderToString(program.view(model));
    program.subscriptions?.(model);
    program.title?.(model);
    return null;
  } catch (error) {
    return reasonOf(error);
  }
}
