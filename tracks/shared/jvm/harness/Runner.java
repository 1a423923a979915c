package xr;

/** Drives one test framework: lists every test, then runs those that are selected. */
interface Runner {
    void run(Tests tests) throws Exception;
}
