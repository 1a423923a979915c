/** What `--against` takes besides a TARGET. `community` may be followed by `:N`. */
export const AGAINST_KEYWORDS = ['example', 'approaches', 'community', 'previous', 'mine', 'all', 'none'];
