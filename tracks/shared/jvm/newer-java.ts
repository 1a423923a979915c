import type { LanguageFeatures } from '../newer-features.ts';
import { JDK } from './jdk.ts';

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'm');

/** What an older javac says about the newer Java that exercises invite. A missing method's class is on the next line. */
export const NEWER_JAVA: LanguageFeatures = {
  tool: JDK.name,
  trackVersion: '25',
  suspect:
    /preview|not supported in|symbol: +method .*\n *location: .*\b(String\w*|Math|Character|Integer|\w*(List|Set|Map|Stream)\b)/,
  upgrade: 'https://adoptium.net, then set JAVA_HOME',
  introduced: {
    '21': anyOf(
      /(patterns in switch statements|null in switch cases|record patterns) \w+ a preview feature/,
      /method (reversed|(get|add|remove)(First|Last))(?=\(.*\n.*\b(Array)?List<)/,
      /method (reversed|(get|add|remove)(First|Last)|(first|last)Entry)(?=\(.*\n.*\b(LinkedHash|Tree|Sorted)(Set|Map)<)/,
      /method (clamp|ceilDiv|ceilMod)(?=\(.*\n.*\bMath$)/,
      /method repeat(?=\(.*\n.*\bStringBuilder$)/,
      /method (ofVirtual|startVirtualThread|newVirtualThreadPerTaskExecutor|splitWithDelimiters)\b/,
      /class Sequenced(Collection|Set|Map)$/,
    ),
    '22': /unnamed variables are a preview feature|'_' (is a keyword|used as an identifier)/,
    '24': anyOf(/method gather(?=\(.*\n.*\bStream<)/, /(class|variable) Gatherers?$/, /Gatherers? is a preview API/),
    '25': /(module imports|flexible constructors) \w+ a preview feature/,
  },
};
