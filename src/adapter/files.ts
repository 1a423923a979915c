/** Paths relative to the exercise's folder, with `/`. */
export interface ExerciseFiles {
  solution: string[];
  test: string[];
}
