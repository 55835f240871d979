import type { VersionTag } from '../workspace/version-tag.js';
import type { Checkout } from './checkout.js';
import type { Series } from './tag-scope.js';

/** Which tag of which repository this run is for. */
export interface Occasion {
  /** Undefined only in a dry run. */
  tag: VersionTag | undefined;
  series: Series;
  checkout: Checkout;
  /** The repository has packages beyond one. */
  hasSiblings: boolean;
}
