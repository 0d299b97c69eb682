import { t } from '../core/l10n';
import { escapeTerminal } from '../views/blocks';

const FIRST_MS = 500;
const EVERY_MS = 100;
/** Nothing can be drawn while a file is being read, so one of this size is announced at once. */
const SLOW_BYTES = 500_000;

const ERASE_LINE = '\r\x1b[K';
const unwrapped = (text: string): string => `\x1b[?7l${text}\x1b[?7h`;

/** One line that says which file is being checked, on a terminal only, and only once the check proves long. */
export class Progress {
  private count = 0;
  private dueMs = FIRST_MS;
  private isDrawn = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>,
    private readonly nowMs = (): number => process.uptime() * 1000,
  ) {}

  get isWanted(): boolean {
    return this.stream.isTTY && process.env.TERM !== 'dumb';
  }

  show(file: string, bytes: number): void {
    this.count++;
    if (bytes < SLOW_BYTES && this.nowMs() < this.dueMs) return;
    this.stream.write(ERASE_LINE + unwrapped(escapeTerminal(t('Checking file {0}: {1}', this.count, file))));
    this.dueMs = this.nowMs() + EVERY_MS;
    this.isDrawn = true;
  }

  clear(): void {
    if (this.isDrawn) this.stream.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
