;; Makes the track's own test procedures report each case. It is loaded after them and before the solution.
(define (xr-reported check)
  (lambda (description . arguments)
    (xr-announce "start" description "")
    (let ((result (apply check description arguments)))
      (display (cdr (assq 'stdout (cdr result))))
      (xr-conclude (symbol->string (car result))
                   description
                   '((input . "input:    ") (expected . "expected: ") (output . "expected: ") (actual . "actual:   "))
                   (cdr result))
      result)))

(set! test-success (xr-reported test-success))
(set! test-error (xr-reported test-error))

;; The track's version uses `map`, which Chez does not run in order.
(set! run-test-suite
      (lambda (cases . fields)
        (for-each (lambda (item) (if (procedure? item) (item) (run-test item))) cases)))
