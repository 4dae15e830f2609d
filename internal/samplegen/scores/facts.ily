% Reports what LilyPond engraves, one JSON object a line, to NAME.jsonl.
% The performances and the bar regions both come from this report, so neither
% can disagree with the page. facts.go reads it.

#(define facts-port
   (open-output-file (string-append (ly:parser-output-name) ".jsonl")))

#(define (json value)
   (cond ((boolean? value) (if value "true" "false"))
         ((string? value) (format #f "~s" value))
         (else (number->string value))))

#(define (report kind . fields)
   (format facts-port "{~s:{~a}}\n" kind
           (string-join
            (map (lambda (field) (format #f "\"~a\":~a" (car field) (json (cdr field))))
                 fields)
            ","))
   (force-output facts-port))

% 96 to the quarter note, as in facts.go.
#(define (ticks moment) (* 384 (ly:moment-main moment)))
#(define (now context) (ticks (ly:context-current-moment context)))
#(define (starts? event) (= START (ly:event-property event 'span-direction)))

#(define (Note_reporter context)
   (let ((notes '()) (tied #f) (sign "") (open-slurs 0))
     (make-engraver
      (listeners
       ((note-event engraver event) (set! notes (cons event notes)))
       ((tie-event engraver event) (set! tied #t))
       ((arpeggio-event engraver event) (set! sign "arpeggio"))
       ((articulation-event engraver event)
        (set! sign (format #f "~a" (ly:event-property event 'articulation-type))))
       ((slur-event engraver event)
        (set! open-slurs (+ open-slurs (if (starts? event) 1 -1)))))
      ((stop-translation-timestep engraver)
       (for-each
        (lambda (note)
          (report "note"
                  (cons 'at (now context))
                  (cons 'length (ticks (ly:event-property note 'length)))
                  (cons 'key (+ 60 (ly:pitch-semitones (ly:event-property note 'pitch))))
                  (cons 'hand (ly:context-id (ly:context-find context 'Staff)))
                  (cons 'grace (negative? (ly:moment-grace (ly:context-current-moment context))))
                  (cons 'tied tied)
                  (cons 'slurred (positive? open-slurs))
                  (cons 'sign sign)))
        (reverse notes))
       (set! notes '())
       (set! tied #f)
       (set! sign "")))))

#(define (Score_reporter context)
   (define last-bar -1)
   (define (mark kind text) (report kind (cons 'at (now context)) (cons 'text text)))
   (define (bar-label)
     (let ((ending (ly:context-property context 'alternativeNumber 0)))
       (string-append
        (number->string (ly:context-property context 'currentBarNumber))
        (if (positive? ending) (string (string-ref "abcd" (1- ending))) ""))))
   (make-engraver
    (listeners
     ((absolute-dynamic-event engraver event) (mark "dynamic" (ly:event-property event 'text)))
     ((crescendo-event engraver event) (mark "dynamic" (if (starts? event) "<" "!")))
     ((decrescendo-event engraver event) (mark "dynamic" (if (starts? event) ">" "!")))
     ((sustain-event engraver event) (mark "pedal" (if (starts? event) "down" "up"))))
    ((process-music engraver)
     (let ((position (ticks (ly:context-property context 'measurePosition))))
       ;; A grace note on a downbeat visits the same position twice.
       (when (and (> (now context) last-bar) (or (zero? position) (zero? (now context))))
         (set! last-bar (now context))
         (mark "bar" (if (zero? position) (bar-label) "0")))))))

#(define (report-system layout page-index line)
   (let* ((system (ly:prob-property line 'system-grob))
          (grobs (ly:grob-array->list (ly:grob-object system 'all-elements)))
          (all (lambda (interface)
                 (filter (lambda (grob)
                           (and (grob::has-interface grob interface)
                                (interval-sane? (ly:grob-extent grob system X))))
                         grobs)))
          (staves (all 'staff-symbol-interface))
          (extent (lambda (axis)
                    (reduce interval-union #f
                            (map (lambda (staff) (ly:grob-extent staff system axis)) staves))))
          (paper (lambda (name) (ly:output-def-lookup layout name)))
          (page-x (lambda (x)
                    (/ (+ (paper 'left-margin) (ly:prob-property line 'X-offset 0) x)
                       (paper 'paper-width))))
          (page-y (lambda (y)
                    (/ (- (+ (paper 'top-margin) (ly:prob-property line 'Y-offset)) y)
                       (paper 'paper-height))))
          (moment-of (lambda (item) (ticks (ly:grob-property (ly:item-get-column item) 'when))))
          (start (moment-of (ly:spanner-bound system LEFT)))
          (end (moment-of (ly:spanner-bound system RIGHT))))
     (report "system"
             (cons 'page page-index)
             (cons 'start start)
             (cons 'end end)
             (cons 'left (page-x (car (extent X))))
             (cons 'right (page-x (cdr (extent X))))
             (cons 'top (page-y (cdr (extent Y))))
             (cons 'bottom (page-y (car (extent Y))))
             (cons 'staffSpace (/ 1.0 (paper 'paper-height))))
     (for-each
      (lambda (barline)
        (when (< start (moment-of barline) end)
          (report "barline"
                  (cons 'at (moment-of barline))
                  (cons 'x (page-x (interval-center (ly:grob-extent barline system X)))))))
      (all 'bar-line-interface))))

\paper {
  #(define (page-post-process layout pages)
     (for-each
      (lambda (page index)
        ;; Systems get their offsets only when the page is drawn.
        ((@ (lily page) page-stencil) page)
        (for-each
         (lambda (line)
           (when (ly:grob? (ly:prob-property line 'system-grob))
             (report-system layout index line)))
         (ly:prob-property page 'lines)))
      pages
      (iota (length pages))))
}

\layout {
  \context { \Score \consists #Score_reporter }
  \context { \Voice \consists #Note_reporter }
}
