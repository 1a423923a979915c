import type { NapiConfig, SgNode } from '@ast-grep/napi';
import type { Mistake } from '../rules/directives.ts';
import type { Remark, Trigger } from '../rules/remarks.ts';
import { captured, capturedText, isExact, spanOfMatch } from './captures.ts';
import type { Code, Tree } from './code.ts';
import { detect } from './detect.ts';
import { asOneEdit, type Edit, editFor } from './fix.ts';
import { focusOf, isMetavariable } from './focus.ts';
import type { Language, Rule } from './languages/profile.ts';
import { METAVARIABLE } from './pattern.ts';
import { contains, overlap, type Place, placeAt, type SourceFile } from './place.ts';
import {
  BadCondition,
  compile,
  compileRegExp,
  compileRule,
  constraintOf,
  couldMatch,
  isRule,
  unlessBad,
} from './rule.ts';

export interface Fix extends Edit {
  imports: string[];
  language: Language;
}

export interface Match {
  place: Place;
  /** The part of it to quote. */
  focus?: Place;
  fix?: Fix;
}

export interface Search {
  /** The places of the findings that the remark's `lint` names. */
  linted?: Place[];
  /** Code that is open to remarks. */
  isOpen?: (place: Place) => boolean;
}

interface Candidate {
  place: Place;
  focus?: () => Place;
  fix?: () => Fix | undefined;
}

/** The first place at which a remark applies. With a bad condition it never does, since that cannot be checked. */
export function locate(remark: Remark, code: Code, { linted = [], isOpen }: Search = {}): Match | undefined {
  const firstOf = (candidates: Candidate[] = []): Candidate | undefined =>
    candidates.filter(({ place }) => isOpen?.(place) ?? true).sort((a, b) => a.place.line - b.place.line)[0];
  // A pattern knows the place better than a linter does, and may have a fix.
  const matched = remark.triggers.flatMap((trigger) => unlessBad(() => candidatesOf(trigger, remark, code)) ?? []);
  const first = firstOf(matched) ?? firstOf(unlessBad(() => surrounded(linted, remark, code, coversLineOf)));
  if (!first || !suitsSolution(remark, code)) return undefined;
  return { place: first.place, focus: first.focus?.(), fix: fixOfLine(first, matched) };
}

/** Whether the conditions on the solution as a whole hold. */
export function suitsSolution({ needs, unless }: Remark, code: Code): boolean {
  const occurs = (source: string): boolean => placesOf(source, code).length > 0;
  return unlessBad(() => needs.every(occurs) && !unless.some(occurs)) ?? false;
}

/** A suggestion shows whole lines, so it must not leave a second match standing beside the first. */
function fixOfLine({ place, fix }: Candidate, others: Candidate[]): Fix | undefined {
  const first = fix?.();
  if (!first) return undefined;
  const fixes = [first];
  for (const other of others.filter((one) => one.place.file === place.file && one.place.endLine <= place.endLine)) {
    const next = other.place.line >= place.line && !overlap(other.place, place) ? other.fix?.() : undefined;
    if (next && !fixes.some((made) => overlap(made, next))) fixes.push(next);
  }
  return { ...first, ...asOneEdit(place.file.text, fixes), imports: fixes.flatMap(({ imports }) => imports) };
}

/** Every mistake in a remark's comments, whether or not some code would bring it to light. */
export function mistakesIn(remark: Remark, language: Language | undefined): Mistake[] {
  if (!language) return remark.mistakes;
  const { triggers, unless, needs, inside, notInside, where, quote } = remark;
  const check = (losesCondition: boolean, step: () => unknown): Mistake[] => {
    try {
      step();
      return [];
    } catch (error) {
      if (error instanceof BadCondition) return [{ source: error.source, message: error.message, losesCondition }];
      throw error;
    }
  };
  const compileTrigger = ({ kind, source }: Trigger): unknown => {
    if (kind === 'when-comment') return compileRegExp(source);
    if (kind === 'detect') return detect(source, { language, trees: [] });
    return (kind === 'rule' ? compileRule : compile)(source, language, false);
  };
  return [
    ...remark.mistakes,
    ...triggers.flatMap((trigger) => check(false, () => compileTrigger(trigger))),
    ...quote.flatMap((source) => (isMetavariable(source) ? [] : check(false, () => compile(source, language)))),
    ...[...unless, ...needs, ...inside, ...notInside].flatMap((source) => check(true, () => compile(source, language))),
    ...where.flatMap((source) => check(true, () => constraintOf(source))),
  ];
}

function candidatesOf(trigger: Trigger, remark: Remark, code: Code): Candidate[] {
  const { kind, source, fix, imports } = trigger;
  if (kind === 'detect') return surrounded(detect(source, code), remark, code);
  if (kind === 'when-comment') return surrounded(commentsLike(compileRegExp(source), code), remark, code);
  const { language } = code;
  const pattern = kind === 'when' && !isRule(source) ? source : undefined;
  const trees = code.trees.filter(({ file }) => couldMatch(source, pattern === undefined, file.text, language));
  if (trees.length === 0) return [];
  const config = withSurroundings((kind === 'rule' ? compileRule : compile)(source, language, true), remark, code);
  const needed = remark.needs.map((need) => agreementWith(need, code));
  return trees.flatMap((tree) => {
    const exact = (match: SgNode): boolean => pattern === undefined || isExact(pattern, match, tree.blanked);
    return rootFor(source, tree)
      .findAll(config)
      .filter((match) => remark.where.every((where) => satisfies(where, match)))
      .filter((match) => needed.every((agrees) => agrees(match)))
      .filter((match) => !remark.exact || exact(match))
      .map((match) => ({
        place: placeAt(tree.file, spanOfMatch(match)),
        focus: () => focusOf(match, remark, trigger, tree),
        // A rewrite would drop whatever the match holds beyond its pattern.
        fix: () =>
          fix !== undefined && exact(match)
            ? { ...editFor(fix, pattern, { source: tree.file.text, match, language }), imports, language }
            : undefined,
      }));
  });
}

function withSurroundings(config: NapiConfig, { inside, notInside }: Remark, { language }: Code): NapiConfig {
  const within = (sources: string[]): Rule => ({
    inside: { any: sources.map((source) => compile(source, language).rule), stopBy: 'end' },
  });
  const all = [config.rule];
  if (inside.length > 0) all.push(within(inside));
  if (notInside.length > 0) all.push({ not: within(notInside) });
  return { ...config, rule: { all } };
}

/** Applies `inside` and `not-inside` to places that no pattern found. */
function surrounded(places: Place[], { inside, notInside }: Remark, code: Code, holds = contains): Candidate[] {
  const isWithin = (sources: string[], place: Place): boolean =>
    sources.some((source) => placesOf(source, code).some((outer) => holds(outer, place)));
  return places
    .filter((place) => (inside.length === 0 || isWithin(inside, place)) && !isWithin(notInside, place))
    .map((place) => ({ place }));
}

/** A finding is known only by its line. */
function coversLineOf(outer: Place, { file, line }: Place): boolean {
  return outer.file === file && outer.line <= line && line <= outer.endLine;
}

function placesOf(source: string, code: Code): Place[] {
  return matchesOf(source, code).map(({ file, match }) => placeAt(file, spanOfMatch(match)));
}

function matchesOf(source: string, { trees, language }: Code): { file: SourceFile; match: SgNode }[] {
  const likely = trees.filter(({ file }) => couldMatch(source, isRule(source), file.text, language));
  if (likely.length === 0) return [];
  const config = compile(source, language, true);
  return likely.flatMap((tree) =>
    rootFor(source, tree)
      .findAll(config)
      .map((match) => ({ file: tree.file, match })),
  );
}

/** Only a rule that asks for comments sees them. */
function rootFor(source: string, { root, whole }: Tree): SgNode {
  return /\bkind:\s*["']?\w*comment\b/.test(source) ? whole : root;
}

/** A metavariable of the match stands for the same code in what the remark needs. */
function agreementWith(need: string, code: Code): (match: SgNode) => boolean {
  let others: { match: SgNode }[] | undefined;
  return (match) => {
    const shared = (need.match(METAVARIABLE) ?? []).filter((name) => captured(match, name));
    others ??= matchesOf(need, code);
    return others.some((other) =>
      shared.every((name) => [capturedText(match, name), undefined].includes(capturedText(other.match, name))),
    );
  };
}

function commentsLike(expression: RegExp, { trees }: Code): Place[] {
  return trees.flatMap(({ file, comments }) =>
    comments.filter(({ start, end }) => expression.test(file.text.slice(start, end))).map((at) => placeAt(file, at)),
  );
}

/** A constraint on a metavariable that this pattern lacks is meant for another. */
function satisfies(where: string, match: SgNode): boolean {
  const { name, wanted, expression } = constraintOf(where);
  const text = capturedText(match, name);
  return text === undefined || expression.test(text) === wanted;
}
