import { Filter } from '../filter.js';

/** A filter that changes nothing and counts what passes. */
export interface Meter extends Filter {
  /** All bytes so far. */
  readonly byteCount: number;
  /** The bytes of the message in progress. */
  readonly bytesInMessage: number;
  /** The messages that have ended. */
  readonly messageCount: number;
  /** The messages that have ended since the last series did. */
  readonly messagesInSeries: number;
  /** The series that have ended. */
  readonly seriesCount: number;
}

class MeterFilter extends Filter implements Meter {
  byteCount = 0;
  bytesInMessage = 0;
  messageCount = 0;
  messagesInSeries = 0;
  seriesCount = 0;

  /** Here and not in `discard`, so that the counts can be read after a failure. */
  override reset(...options: Parameters<Filter['reset']>): this {
    super.reset(...options);
    this.byteCount = this.bytesInMessage = this.messageCount = this.messagesInSeries = this.seriesCount = 0;
    return this;
  }

  protected override get borrowsInput(): boolean {
    return true;
  }

  protected override process(chunk: Uint8Array): void {
    this.byteCount += chunk.length;
    this.bytesInMessage += chunk.length;
    this.emit(chunk);
  }

  protected override finish(): void {
    this.bytesInMessage = 0;
    this.messageCount++;
    this.messagesInSeries++;
  }

  protected override finishSeries(): void {
    this.messagesInSeries = 0;
    this.seriesCount++;
  }
}

/** Counts the bytes, messages and series that pass. `reset()` sets the counts to zero. */
export function meter(): Meter {
  return new MeterFilter();
}
