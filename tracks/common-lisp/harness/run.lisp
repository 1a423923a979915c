;;; Loads the test file that XR_TEST_FILE names, and runs its tests.

;; The test files ask Quicklisp for FiveAM. This stand-in loads what is installed, and never downloads.
(defpackage :quicklisp-client
  (:nicknames :ql)
  (:use :cl)
  (:export :quickload))

(defun ql:quickload (systems &key &allow-other-keys)
  (dolist (system (uiop:ensure-list systems))
    (unless (asdf:component-loaded-p system)
      (asdf:load-system system))))

(let ((file (uiop:getenv "XR_TEST_FILE")))
  (handler-case (load file)
    (error (problem)
      (format t "~%Could not load the tests: ~a~%" problem)
      (uiop:quit 1)))
  (uiop:quit (if (uiop:symbol-call (string-upcase (pathname-name file)) :run-tests) 0 1)))
