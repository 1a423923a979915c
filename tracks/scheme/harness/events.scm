;; Writes the events that tracks/shared/events/events.ts reads, in Guile and in Chez.
(import (only (rnrs) flush-output-port))

(define xr-events (open-output-file (getenv "XR_EVENTS")))

(define (xr-quote text)
  (define (escape character)
    (let ((code (char->integer character)))
      (if (or (< code 32) (char=? character #\") (char=? character #\\))
          (string-append (if (< code 16) "\\u000" "\\u00") (number->string code 16))
          (string character))))
  (string-append "\"" (apply string-append (map escape (string->list text))) "\""))

(define (xr-announce event name message)
  (display (string-append "{\"event\":" (xr-quote event)
                          ",\"name\":" (xr-quote name)
                          ",\"message\":" (xr-quote message) "}\n")
           xr-events)
  (flush-output-port xr-events)
  (display (string-append "=== " event ": " name "\n"))
  (flush-output-port (current-output-port)))

;; Some tests compare lists of a million items.
(define (xr-abridge value)
  (let ((text (with-output-to-string (lambda () (write value)))))
    (if (> (string-length text) 2000) (string-append (substring text 0 2000) "...") text)))

;; Ends a test. A failure gets a line for each of the labelled keys that the association list has.
(define (xr-conclude event name labels fields)
  (define (line label)
    (let ((field (assq (car label) fields)))
      (if field (string-append (cdr label) (xr-abridge (cdr field)) "\n") "")))
  (xr-announce event name (if (string=? event "fail") (apply string-append (map line labels)) "")))
