const CALLS_CORRECT =
  /(?:\b(?:is|are|looks?|all)|'s) (?:\w+ly )?(?:correct|right|fine)\b|\b(?:this|that|it|both|which|code|loop|solution|version) (?:\w+ )?works?\b(?! (?:out|on|by|through)\b)|\b(?:right|correct) (?:answer|result)s?\b|\btests (?:\w+ )?pass\b|\bpass(?:es)? (?:all )?(?:the|every) tests?\b|\bdoes the job\b/i;

/** Whether words that a note offers would tell the student that the solution is right. */
export function callsCorrect(text: string): boolean {
  return CALLS_CORRECT.test(text.replace(/\s+/g, ' '));
}
