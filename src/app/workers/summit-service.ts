import { type SummitList, SummitListReader } from '../../formats/sota/summit-list';
import type { Association } from '../../radio/summit';
import { error, FileRejectedError, type Finding } from '../../texts/finding';

/** Several times the size of SOTA's list. */
const MAX_MB = 150;

const PIECE_BYTES = 500_000;

/** What a summit list holds, without the summits themselves. */
export interface ListContents {
  associations: { id: string; name: string; count: number }[];
  unreadLines: number[];
}

/** Reads a summit list, and holds it until the user has picked the associations. */
export class SummitService {
  private readonly onProgress: (share: number) => void;
  private list: SummitList | undefined;

  constructor(onProgress: (share: number) => void) {
    this.onProgress = onProgress;
  }

  async read(file: File): Promise<ListContents | { rejection: Finding }> {
    this.list = undefined;
    if (file.size > MAX_MB * 1e6)
      return { rejection: error('summit-list-too-large', { file: file.name, limit: MAX_MB }) };
    const [reader, decoder] = [new SummitListReader(file.name), new TextDecoder()];
    try {
      for (let at = 0; at < file.size; at += PIECE_BYTES) {
        reader.add(decoder.decode(await file.slice(at, at + PIECE_BYTES).arrayBuffer(), { stream: true }));
        this.onProgress(at / file.size);
      }
      this.list = reader.finish();
    } catch (cause) {
      if (cause instanceof FileRejectedError) return { rejection: cause.finding };
      throw cause;
    }
    const { associations, unreadLines } = this.list;
    return {
      associations: associations.map(({ id, name, summits }) => ({ id, name, count: summits.length })),
      unreadLines,
    };
  }

  /** One at a time, so that the page is never held up by a large message. */
  association(id: string): Association | undefined {
    return this.list?.associations.find((association) => association.id === id);
  }

  forget(): void {
    this.list = undefined;
  }
}
