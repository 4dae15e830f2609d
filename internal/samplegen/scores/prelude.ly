\version "2.24.0"
#(set-global-staff-size 20)
\include "house.ily"

\header {
  title = "Prelude in C major"
  subtitle = \markup \normal-text \italic "from The Well-Tempered Clavier, Book I (1722)"
  composer = "Johann Sebastian Bach (1685–1750)"
  opus = "BWV 846"
  copyright = "Public domain. The tempo marks, dynamics and slurs are editorial."
}

% Bars 1 to 32 break one five-note chord each, twice, in the same figure.
chords-by-bar = {
  <c' e' g' c'' e''> <c' d' a' d'' f''> <b d' g' d'' f''> <c' e' g' c'' e''>  % 1
  <c' e' a' e'' a''> <c' d' fis' a' d''> <b d' g' d'' g''> <b c' e' g' c''>   % 5
  <a c' e' g' c''> <d a d' fis' c''> <g b d' g' b'> <g bes e' g' cis''>       % 9
  <f a d' a' d''> <f aes d' f' b'> <e g c' g' c''> <e f a c' f'>              % 13
  <d f a c' f'> <g, d g b f'> <c e g c' e'> <c g bes c' e'>                   % 17
  <f, f a c' e'> <fis, c a c' ees'> <aes, f b c' d'> <g, f g b d'>            % 21
  <g, e g c' e'> <g, d g c' f'> <g, d g b f'> <g, ees a c' fis'>              % 25
  <g, e g c' g'> <g, d g c' f'> <g, d g b f'> <c, c g bes e'>                 % 29
}

#(define (each-chord figure)
   (make-sequential-music
    (map (lambda (chord)
           #{ \repeat unfold 2 $(apply figure (event-chord-pitches chord)) #})
         (ly:music-property chords-by-bar 'elements))))

right = {
  \accidentalStyle Score.modern \time 4/4 \tempo "Andante"
  #(each-chord (lambda (bass tenor low middle high)
                 #{ r8 $low 16( $middle $high $low $middle $high ) #}))
  \barNumberCheck 33
  r8 f16( a c' f' c' a c' a f a f d f d) |
  r8 g'16( b' d'' f'' d'' b' d'' b' g' b' d' f' e' d') |
  <e' g' c''>1\fermata \bar "|."
}

tenor = {
  #(each-chord (lambda (bass tenor . upper) #{ r16 $tenor 8.~ $tenor 4 #}))
  r16 c8.~ c4~ c2 | r16 b,8.~ b,4~ b,2 | c1 |
}

bass = {
  #(each-chord (lambda (bass . upper) #{ $bass 2 #}))
  c,1 | c, | c,\fermata |
}

dynamics = {
  s1\p | s\< | s2 s\> | s1\p | s\mf | s\p | s\mf | s\p |
  s1\< | s\mp\> | s\p | s\< | s\mp\> | s | s\p | s |
  s1\< | s\mp\> | s\p | s\< | s\mp\> | s | s | s\pp |
  s1\cresc | s | s | s | s\f | s | s\dim | s |
  s1\mp | s2 s-\markup \italic "rit." | s1\p |
}

breaks = {
  \repeat unfold 4 { s1*2 \break } s1*2 \pageBreak
  \repeat unfold 5 { s1*2 \break } s1*2 \pageBreak
  \repeat unfold 5 { s1*2 \break }
}

\score {
  \new PianoStaff <<
    \new Staff = "right" << \right { s1*32 \clef bass s1 \clef treble } >>
    \new Dynamics << \dynamics \breaks >>
    \new Staff = "left" { \clef bass << \tenor \\ \bass >> }
  >>
  \layout {
    \context { \Score \override DynamicTextSpanner.style = #'none }
  }
}
