;; Loads the test files that the command line names, and runs every test in them.
(require 'clojure.test)

(run! load-file (filter #(.endsWith % ".clj") *command-line-args*))

(let [summary (clojure.test/run-all-tests #".*-test")]
  (flush)
  (System/exit (if (clojure.test/successful? summary) 0 1)))
