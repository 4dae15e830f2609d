\version "2.24.0"
#(set-global-staff-size 19)
\include "house.ily"

\header {
  title = "Minuet in G major"
  subtitle = \markup \normal-text \italic "from the Notebook for Anna Magdalena Bach (1725)"
  composer = "Christian Petzold (1677–1733)"
  opus = "BWV Anh. 114"
  copyright = "Public domain. The tempo mark, dynamics and slurs are editorial."
}

opening = \fixed c' {
  d'4( g8 a b c' | d'4) g-. g-. | e'4( c'8\mordent d' e' fis' | g'4) g-. g-. |
  c'4\mordent( d'8 c' b a) | b4( c'8 b a g) |
}

right = \fixed c' {
  \key g \major \time 3/4 \tempo "Allegretto"
  \repeat volta 2 {
    \opening fis4( g8 a b g) | \appoggiatura b4 a2. |
    \opening a4( b8 a g fis | g2.) |
  }
  \repeat volta 2 {
    \barNumberCheck 17
    b'4( g'8 a' b' g') | a'4( d'8 e' fis' d') | g'4( e'8 fis' g' d' | cis'4 b8 cis' a4) |
    a8( b cis' d' e' fis') | g'4-. fis'-. e'-. | fis'-. a-. cis'( | d'2.) |
    d'4( g8 fis g4) | e'4( g8 fis g4) | d'4( c' b | a8 g fis g a4) |
    d8( e fis g a b | c'4 b\prall a) | b8( d') g4-. fis-. | <b, d g>2. |
  }
}

left = {
  \clef bass \key g \major
  <g b d'>2 a4 | b2. | c' | b | a | g | d'4 b g | d' d8( c' b a |
  b2) a4 | g b g | c'2. | b4( c'8 b a g) | a2 fis4 | g2 b4 | c' d' d | g2 g,4 |
  g2. | fis | e4 g e | a2 a,4 | a2. | b4 d' cis' | d' fis a | d' d c'! |
  << { r4 d'2 | r4 e'2 | } \\ { b2 b4 | c'2 c'4 | } >>
  b4 a g | d'2 r4 |
  << { r4 r fis | } \\ { d2. | } >>
  e4 g fis | g b, d | g d g, |
}

dynamics = {
  s2.\mf | s | s\< | s\! | s | s\> | s | s\! |
  s2.\p | s | s\< | s\mf | s | s\> | s | s\! |
  s2.\f | s | s\> | s | s\mp\< | s | s\f | s |
  s2.\p | s | s | s | s\< | s | s\mf | s |
}

breaks = { s2.*5 \break s2.*5 \break s2.*6 \break s2.*5 \break s2.*5 \break }

\paper { page-count = 1 }

\score {
  \new PianoStaff <<
    \new Staff = "right" \right
    \new Dynamics << \dynamics \breaks >>
    \new Staff = "left" \left
  >>
  \layout { }
}
