import { button, div, fieldset, type Html, input, label, legend, p } from 'tea-core/html';
import { icon } from './icon.ts';

export interface ButtonOptions {
  readonly kind?: 'primary' | 'quiet' | 'danger';
  /** The path of an icon to show before the name. */
  readonly icon?: string;
  /** Shows the icon alone. The name stays, for screen readers and as a tooltip. */
  readonly iconOnly?: boolean;
  readonly disabled?: boolean;
  readonly id?: string;
}

export const pushButton = <const Msg>(
  name: string,
  msg: Msg,
  { kind, icon: path, iconOnly, disabled, id }: ButtonOptions = {},
): Html<Msg> =>
  button(
    {
      type: 'button',
      class: ['button', kind && `button-${kind}`, iconOnly && 'button-icon'],
      id,
      // A button that is really disabled would drop the focus.
      'aria-disabled': disabled || null,
      title: iconOnly ? name : null,
      'aria-label': iconOnly ? name : null,
      onClick: disabled ? null : msg,
    },
    [path && icon(path), !iconOnly && name],
  );

export interface FieldOptions {
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  /** Shown in place of the hint. */
  readonly error?: string | null;
}

/** What ties a control to its label and hint: spread it into an input, select or textarea. */
export interface FieldAttributes {
  readonly id: string;
  readonly class: string;
  readonly 'aria-describedby': string | null;
  readonly 'aria-invalid': true | null;
}

/** @example field({ id: 'name', label: 'Name' }, (tied) => input({ ...tied, value, onInput })) */
export function field<Msg>(
  { id, label: name, hint, error }: FieldOptions,
  control: (tied: FieldAttributes) => Html<Msg>,
): Html<Msg> {
  const remark = error ?? hint;
  return div({ class: 'field' }, [
    label({ for: id }, [name]),
    control({
      id,
      class: 'input',
      'aria-describedby': remark ? `${id}-remark` : null,
      'aria-invalid': error ? true : null,
    }),
    remark && p({ id: `${id}-remark`, class: error ? 'field-error' : 'note' }, [remark]),
  ]);
}

export const checkbox = <const Msg>(
  name: string,
  checked: boolean,
  onCheck: (checked: boolean) => Msg,
): Html<Msg> => label({ class: 'checkbox' }, [input({ type: 'checkbox', checked, onCheck }), name]);

export interface ChoiceOptions<Value, Msg> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly options: readonly (readonly [value: Value, name: string])[];
  readonly value: Value;
  readonly onChoose: (value: Value) => Msg;
}

/** One of a few options, side by side. They are radio buttons, so the arrow keys work. */
export const choice = <const Value, const Msg>({
  label: name,
  hideLabel,
  options,
  value: chosen,
  onChoose,
}: ChoiceOptions<Value, Msg>): Html<Msg> =>
  fieldset({ class: 'choice' }, [
    legend({ class: hideLabel && 'visually-hidden' }, [name]),
    div(
      { class: 'choice-options' },
      options.map(([value, text]) =>
        label({ class: 'choice-option' }, [
          input({ type: 'radio', name, checked: value === chosen, onCheck: () => onChoose(value) }),
          text,
        ]),
      ),
    ),
  ]);
