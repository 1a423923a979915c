import type { Command } from '@oclif/core';
import BenchEdit from './bench/edit.ts';
import Bench from './bench/index.ts';
import Clean from './clean.ts';
import Complete from './complete.ts';
import Config from './config.ts';
import Demo from './demo.ts';
import Diff from './diff.ts';
import Doctor from './doctor.ts';
import Download from './download.ts';
import Init from './init.ts';
import NoteEdit from './note/edit.ts';
import NoteShow from './note/index.ts';
import NoteList from './note/list.ts';
import NotePath from './note/path.ts';
import NoteSearch from './note/search.ts';
import NoteSync from './note/sync.ts';
import Review from './review.ts';
import Test from './test.ts';
import Tracks from './tracks.ts';

/** Every command by its oclif id. A command imports its work only when it runs, which keeps start-up short. */
export const COMMANDS: Record<string, Command.Class> = {
  bench: Bench,
  'bench:edit': BenchEdit,
  clean: Clean,
  complete: Complete,
  config: Config,
  demo: Demo,
  diff: Diff,
  doctor: Doctor,
  download: Download,
  init: Init,
  note: NoteShow,
  'note:edit': NoteEdit,
  'note:list': NoteList,
  'note:path': NotePath,
  'note:search': NoteSearch,
  'note:sync': NoteSync,
  review: Review,
  test: Test,
  tracks: Tracks,
};
