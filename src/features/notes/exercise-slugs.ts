import { escapeRegExp } from '../../base/text/format.ts';

// A mentor's note with one of these names is about that exercise even without the mark. A bundled note needs the mark.
const SLUGS: Record<string, string> = {
  go: `
    accumulate acronym affine-cipher airport-robot all-your-base allergies alphametics anagram animal-magic
    annalyns-infiltration armstrong-numbers atbash-cipher baffling-birthdays bank-account beer-song binary
    binary-search binary-search-tree bird-watcher blackjack bob book-store booking-up-for-beauty bottle-song bowling
    camicia card-tricks cars-assemble census change chessboard circular-buffer clock collatz-conjecture complex-numbers
    connect counter crypto-square custom-set darts deep-thought diamond difference-of-squares diffie-hellman
    dnd-character dominoes dot-dsl election-day eliuds-eggs error-handling etl expenses flatten-array flower-field
    food-chain forth game-of-life gigasecond go-counting grade-school grains grep gross-store hamming hangman
    hello-world hexadecimal high-scores house interest-is-interesting intergalactic-transmission isbn-verifier isogram
    jedliks-toys killer-sudoku-helper kindergarten-garden knapsack largest-series-product lasagna lasagna-master leap
    ledger line-up linked-list list-ops logs-logs-logs luhn markdown matching-brackets matrix meetup meteorology
    micro-blog minesweeper need-for-speed nth-prime nucleotide-count ocr-numbers octal paasio palindrome-products
    pangram parallel-letter-frequency parsing-log-files party-robot pascals-triangle perfect-numbers phone-number
    piecing-it-together pig-latin poker pov prime-factors prism protein-translation proverb pythagorean-triplet
    queen-attack rail-fence-cipher raindrops rational-numbers react rectangles relative-distance resistor-color
    resistor-color-duo resistor-color-trio rest-api reverse-string rna-transcription robot-name robot-simulator
    roman-numerals rotational-cipher run-length-encoding saddle-points satellite save-the-cow say scale-generator
    scrabble-score secret-handshake series sgf-parsing sieve simple-cipher simple-linked-list sorting-room space-age
    spiral-matrix split-second-stopwatch square-root state-of-tic-tac-toe strain sublist sum-of-multiples
    swift-scheduling the-farm tournament transpose tree-building triangle trinary twelve-days two-bucket two-fer
    variable-length-quantity vehicle-purchase weather-forecast welcome-to-tech-palace word-count word-search wordy
    yacht zebra-puzzle zipper`,
  javascript: `
    accumulate acronym affine-cipher all-your-base allergies alphametics amusement-park anagram annalyns-infiltration
    appointment-time armstrong-numbers atbash-cipher bank-account beer-song binary binary-search binary-search-tree
    bird-watcher bob book-store bottle-song bowling camicia captains-log change circular-buffer clock
    collatz-conjecture complex-numbers connect coordinate-transformation crypto-square custom-set custom-signs darts
    diamond difference-of-squares diffie-hellman dnd-character dominoes eliuds-eggs elyses-analytic-enchantments
    elyses-destructured-enchantments elyses-enchantments elyses-looping-enchantments elyses-transformative-enchantments
    error-handling etl factory-sensors flatten-array flower-field food-chain forth freelancer-rates fruit-picker
    game-of-life gigasecond go-counting grade-school grains grep hamming hello-world hexadecimal high-score-board
    high-scores house isbn-verifier isogram killer-sudoku-helper kindergarten-garden knapsack largest-series-product
    lasagna lasagna-master leap ledger lens-person line-up linked-list list-ops lucky-numbers luhn markdown
    matching-brackets matrix meetup micro-blog minesweeper mixed-juices nth-prime nucleotide-count nullability
    ocr-numbers octal ozans-playlist palindrome-products pangram parallel-letter-frequency pascals-triangle
    perfect-numbers phone-number pig-latin pizza-order poetry-club-door-policy point-mutations poker prime-factors
    prism promises protein-translation proverb pythagorean-triplet queen-attack rail-fence-cipher raindrops
    rational-numbers react rectangles recycling-robot regular-chatbot relative-distance resistor-color
    resistor-color-duo resistor-color-trio rest-api reverse-string rna-transcription robot-name robot-simulator
    roman-numerals rotational-cipher run-length-encoding saddle-points satellite say scale-generator scrabble-score
    secret-handshake series sieve simple-cipher simple-linked-list space-age spiral-matrix split-second-stopwatch
    square-root state-of-tic-tac-toe strain sublist sum-of-multiples tournament train-driver translation-service
    transpose triangle trinary twelve-days two-bucket two-fer variable-length-quantity vehicle-purchase
    windowing-system word-count word-search wordy yacht zebra-puzzle zipper`,
  python: `
    accumulate acronym affine-cipher all-your-base allergies alphametics anagram armstrong-numbers atbash-cipher
    bank-account beer-song binary binary-search binary-search-tree black-jack bob book-store bottle-song bowling
    camicia card-games cater-waiter chaitanas-colossal-coaster change circular-buffer clock collatz-conjecture
    complex-numbers connect crypto-square currency-exchange custom-set darts diamond difference-of-squares
    diffie-hellman dnd-character dominoes dot-dsl electric-bill eliuds-eggs ellens-alien-game error-handling etl
    flatten-array flower-field food-chain forth game-of-life ghost-gobble-arcade-game gigasecond go-counting
    grade-school grains grep guidos-gorgeous-lasagna hamming hangman hello-world hexadecimal high-scores house
    inventory-management isbn-verifier isogram killer-sudoku-helper kindergarten-garden knapsack largest-series-product
    leap ledger line-up linked-list list-ops little-sisters-essay little-sisters-vocab locomotive-engineer luhn
    making-the-grade markdown matching-brackets matrix mecha-munch-management meetup meltdown-mitigation minesweeper
    nth-prime ocr-numbers octal paasio palindrome-products pangram pascals-triangle perfect-numbers phone-number
    pig-latin plane-tickets point-mutations poker pov prime-factors protein-translation proverb pythagorean-triplet
    queen-attack rail-fence-cipher raindrops rational-numbers react rectangles relative-distance resistor-color
    resistor-color-duo resistor-color-expert resistor-color-trio rest-api reverse-string rna-transcription robot-name
    robot-simulator roman-numerals rotational-cipher run-length-encoding saddle-points satellite say scale-generator
    scrabble-score secret-handshake series sgf-parsing sieve simple-cipher simple-linked-list space-age spiral-matrix
    square-root state-of-tic-tac-toe strain sublist sum-of-multiples swift-scheduling tisbury-treasure-hunt tournament
    transpose tree-building triangle trinary twelve-days two-bucket two-fer variable-length-quantity word-count
    word-search wordy yacht zebra-puzzle zipper`,
  rust: `
    accumulate acronym affine-cipher all-your-base allergies alphametics anagram armstrong-numbers assembly-line
    atbash-cipher beer-song binary-search bob book-store bottle-song bowling circular-buffer clock collatz-conjecture
    crypto-square custom-set decimal diamond difference-of-squares diffie-hellman dominoes dot-dsl doubly-linked-list
    eliuds-eggs etl fizzy flower-field forth gigasecond grade-school grains grep hamming health-statistics hello-world
    hexadecimal high-scores isbn-verifier isogram kindergarten-garden knapsack largest-series-product leap list-ops
    low-power-embedded-game lucians-luscious-lasagna luhn luhn-from luhn-trait macros magazine-cutout matching-brackets
    matrix minesweeper nth-prime nucleotide-codons nucleotide-count ocr-numbers paasio palindrome-products pangram
    parallel-letter-frequency pascals-triangle perfect-numbers phone-number pig-latin poker pov prime-factors
    protein-translation proverb pythagorean-triplet queen-attack rail-fence-cipher raindrops react rectangles
    resistor-color reverse-string rna-transcription robot-name robot-simulator role-playing-game roman-numerals
    rotational-cipher rpn-calculator run-length-encoding saddle-points say scale-generator scrabble-score
    secret-handshake semi-structured-logs series short-fibonacci sieve simple-cipher simple-linked-list space-age
    spiral-matrix sublist sum-of-multiples tournament triangle two-bucket two-fer variable-length-quantity word-count
    wordy xorcism yacht`,
  typescript: `
    accumulate acronym all-your-base allergies alphametics anagram armstrong-numbers atbash-cipher bank-account
    beer-song binary-search binary-search-tree bob bottle-song bowling camicia change circular-buffer clock
    collatz-conjecture complex-numbers connect crypto-square custom-set darts diamond difference-of-squares
    diffie-hellman dnd-character eliuds-eggs etl flatten-array flower-field food-chain game-of-life gigasecond
    grade-school grains hamming hello-world house isbn-verifier isogram kindergarten-garden knapsack
    largest-series-product leap line-up linked-list list-ops luhn matching-brackets matrix minesweeper nth-prime
    nucleotide-count ocr-numbers palindrome-products pangram pascals-triangle perfect-numbers phone-number pig-latin
    poker prime-factors prism protein-translation proverb pythagorean-triplet queen-attack raindrops rational-numbers
    react rectangles relative-distance resistor-color resistor-color-duo resistor-color-trio reverse-string
    rna-transcription robot-name robot-simulator roman-numerals rotational-cipher run-length-encoding saddle-points say
    scrabble-score secret-handshake series sieve simple-cipher space-age spiral-matrix split-second-stopwatch
    square-root state-of-tic-tac-toe strain sublist sum-of-multiples tournament transpose triangle twelve-days
    two-bucket two-fer variable-length-quantity word-count word-search wordy yacht`,
};

/** Whether xr can tell this track's exercises from its topics by their names. */
export function hasSlugs(track: string): boolean {
  return Object.hasOwn(SLUGS, track);
}

/** The tracks share most of their practice exercises, so this is a good guess on a track without a list. */
export function isExerciseAnywhere(slug: string): boolean {
  return Object.keys(SLUGS).some((track) => isExerciseOf(track, slug));
}

export function isExerciseOf(track: string, slug: string): boolean {
  return hasSlugs(track) && new RegExp(`\\s${escapeRegExp(slug)}(?!\\S)`).test(SLUGS[track] ?? '');
}
