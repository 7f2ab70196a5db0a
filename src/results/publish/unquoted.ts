import type { Finding } from '../../radio/finding';
import type { FindingCode } from '../../texts/catalogue';

/** These quote whatever stood on a line: perhaps a street, or the greeting of a mail. */
const QUOTING: FindingCode[] = ['line-unreadable', 'text-outside-log', 'header-repeated', 'field-length'];

/** For what leaves the desk. The line number still says where to look. */
export const unquoted = (finding: Finding): Finding =>
  QUOTING.includes(finding.code) ? { ...finding, values: { ...finding.values, text: '…', kept: '…' } } : finding;
