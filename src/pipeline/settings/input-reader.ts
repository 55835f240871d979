import { Fault } from '../../base/errors.js';
import { quote } from '../../base/phrases.js';
import type { InputName, RawInputs } from './inputs.js';

/** What people write for on and off. An expression such as `${{ a && 'b' }}` gives "false", too. */
const SWITCH_WORD = /^(true|false|yes|no|on|off|null)$/i;

export function isSwitchWord(text: string): boolean {
  return SWITCH_WORD.test(text);
}

/** Where a value, or one item of a list, stands in the settings file. Undefined if it came from elsewhere. */
export type PlaceFinder = (name: InputName, item?: string) => string | undefined;

/** Parses inputs, and gathers what is wrong with them. Unset and empty mean the same. */
export class InputReader {
  readonly faults: Fault[] = [];

  constructor(
    private readonly raw: RawInputs,
    private readonly placeOf: PlaceFinder = () => undefined,
  ) {}

  text(name: InputName): string | undefined {
    return this.raw[name]?.trim() || undefined;
  }

  /** Free text, in which a word for on or off would be published as it stands. */
  words(name: InputName): string | undefined {
    const value = this.text(name);
    if (value !== undefined && isSwitchWord(value)) {
      this.reject(
        `${name}: ${quote(value)} would be taken as text, since this input is no switch. Give the text, or leave it unset.`,
      );
    }
    return value;
  }

  list(name: InputName): string[] {
    return (this.raw[name] ?? '')
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
  }

  choice<T extends string>(name: InputName, choices: readonly T[], fallback: T): T {
    const value = this.text(name)?.toLowerCase() ?? fallback;
    const chosen = choices.find((choice) => choice === value);
    if (chosen === undefined) this.refuse(name, `one of: ${choices.join(', ')}`);
    return chosen ?? fallback;
  }

  flag(name: InputName, fallback = false): boolean {
    return this.choice(name, ['true', 'false'], fallback ? 'true' : 'false') === 'true';
  }

  /** Undefined stands for `auto`. */
  flagOrAuto(name: InputName): boolean | undefined {
    const value = this.choice(name, ['true', 'false', 'auto'], 'auto');
    return value === 'auto' ? undefined : value === 'true';
  }

  /** Given in minutes, returned in milliseconds. */
  duration(name: InputName, fallbackMinutes: number): number {
    const minutes = Number(this.text(name) ?? fallbackMinutes);
    if (!(minutes > 0 && minutes <= 360)) this.refuse(name, 'a number of minutes above 0 and at most 360');
    return minutes * 60_000;
  }

  matching(name: InputName, form: RegExp, expected: string): string | undefined {
    const value = this.text(name);
    if (value !== undefined && !form.test(value)) this.refuse(name, expected);
    return value;
  }

  reject(message: string): void {
    this.faults.push(new Fault('usage', message));
  }

  /** `problem` follows the input's name, and before that the line of the settings file if the value is from there. */
  rejectValue(name: InputName, problem: string, item?: string): void {
    const place = this.placeOf(name, item);
    this.reject(`${place ? `${place}: ` : ''}${name}: ${problem}`);
  }

  private refuse(name: InputName, expected: string): void {
    this.rejectValue(name, `${quote(this.text(name))} is not valid. Give ${expected}.`);
  }
}
