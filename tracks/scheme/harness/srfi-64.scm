;; Makes SRFI 64, which older exercises use, report each test. Guile only.
(use-modules (srfi srfi-64))

(define (xr-test-ended runner)
  (xr-conclude (case (test-result-kind runner) ((pass xfail) "pass") ((skip) "skip") (else "fail"))
               (test-runner-test-name runner)
               '((expected-value . "expected: ") (actual-value . "actual:   ") (actual-error . "error:    "))
               (test-result-alist runner)))

(test-runner-factory
 (lambda ()
   (let ((runner (test-runner-null)))
     (test-runner-on-test-begin! runner (lambda (runner) (xr-announce "start" (test-runner-test-name runner) "")))
     (test-runner-on-test-end! runner xr-test-ended)
     runner)))
