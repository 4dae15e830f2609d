\version "2.24.0"
#(set-global-staff-size 18.5)
\include "house.ily"

\header {
  title = "Für Elise"
  subtitle = \markup \normal-text \italic "Bagatelle in A minor (1810)"
  composer = "Ludwig van Beethoven (1770–1827)"
  opus = "WoO 59"
  copyright = "Public domain. Most dynamics, slurs and pedal marks are editorial."
}

byEighths = #(define-music-function (notes) (ly:music?)
                #{ \set beatStructure = 1,1,1 \set beamExceptions = #'() $notes
                   \unset beatStructure \unset beamExceptions #})

% The theme begins inside the slur of its upbeat, and stops short of its last
% bar, which differs at each return.
themeRight = \fixed c' {
  e'16 dis' e' b d' c' | a8) r16 c( e a | b8) r16 e( gis b | c'8) r16 e( e' dis' |
  e'16 dis' e' b d' c' | a8) r16 c( e a | b8) r16 e( c' b |
}
onwardRight = \fixed c' { a8) r16 b([ c' d'] | }
middleRight = \fixed c' {
  e'8.) g16([ f' e'] | d'8.) f16([ e' d'] | c'8.) e16([ d' c'] |
  b8) r16 e([ e']) r | r e'([ e'']) r r dis'( | e') r r dis'([ e' dis'] |
}
runRight = \fixed c' {
  c'32( g' g g' a g' b g' c' g' d' g' | e' g' c'' b' a' g' f' e' d' g' f' d') |
}

right = \fixed c' {
  \time 3/8 \tempo "Poco moto"
  \repeat volta 2 { \partial 8 e'16( dis' | \themeRight }
  \alternative {
    { \set Timing.measureLength = #(ly:make-moment 2/8) a4) | }
    { \set Timing.measureLength = #(ly:make-moment 3/8) a8 r16 b([ c' d'] | }
  }
  \repeat volta 2 { \middleRight \themeRight }
  \alternative {
    { a8) r16 b[ c' d'] | }
    { a8 r16 <e c'>[ <f c'> <e g c'>] | }
  }

  \barNumberCheck 23
  \grace { f16 a } c'4( f'16. e'32 | e'8[ d']) bes'16.( a'32 | a'16 g' f' e' d' c' |
  bes8[ a]) \grace bes32 a32([ g a bes] | c'4) d'16( dis' | e'8.) e'16([ f' a] |
  c'4-\tweak X-offset #3 \turn d'16. b32) |
  \byEighths { \runRight \runRight e'32( f' e' dis' e' b e' dis' e' b e' dis' | }
  e'8.) b16([ e' dis'] | e'8.) b16([ e' dis'] | e' dis' e' dis' e' dis' |

  \barNumberCheck 38
  \themeRight \onwardRight \middleRight \themeRight

  \barNumberCheck 59
  a8) r r | <e g bes cis'>4.( | <f a d'>4) <cis' e'>16( <d' f'> |
  <gis d' f'>4) <gis d' f'>8( | <a c'! e'>4.) | <f d'>4( <e c'>16 <d b> |
  <c fis a>4) <c a>8 | <c a>( <e c'> <d b> | <c a>4.) |
  <e g bes cis'>4.( | <f a d'>4) <cis' e'>16( <d' f'> | <d' f'>4) <d' f'>8 | <d' f'>4. |
  <g ees'>4( <f d'>16 <ees c'> | <d f bes>4) <d f a>8( | <d f gis>4) <d f gis>8( |
  <c e! a>4) r8 | <e b>8 r r |

  \barNumberCheck 77
  \byEighths \tuplet 3/2 8 {
    a,16( c e a c' e' d' c' b | \omit TupletNumber a c' e' a' c'' e'' d'' c'' b' |
    \ottava 1 a' c'' e'' a'' c''' e''' d''' c''' b'' |
    bes'' a'' gis'' g'' fis'' f'' e'' dis'' d'' \ottava 0 |
    cis'' c'' b' bes' a' gis' g' fis' f') |
  }

  \barNumberCheck 82
  <>( \themeRight \onwardRight \middleRight \themeRight
  a8) r \bar "|."
}

tonic = { a,16( e a) r r8 | }
dominant = { e,16( e gis) r r8 | }
themeLeft = { R4. | \tonic \dominant \tonic R4. | \tonic \dominant }
middleLeft = {
  c16( g c') r r8 | g,16( g b) r r8 | \tonic
  e,16([ e e']) r r \clef treble e'( | e'') r r dis''([ e'']) r | r dis''([ e'']) r r8 |
  \clef bass
}
pulse = #(define-music-function (bars notes) (index? ly:music?)
           #{ \repeat unfold #(* 6 bars) $notes #})

left = {
  \clef bass
  r8 | \themeLeft a,16([ e a]) r | \tonic
  \middleLeft \themeLeft \tonic a,16([ e a]) <bes c'>[ <a c'> <g bes c'>] |

  f16( a c' a c' a) | f( bes d' bes d' bes) | f( e' <f g bes> e' <f g bes> e') |
  f( a c' a c' a) | f( a c' a c' a) | e( a c' a <d d'> f) | g( e' g e' g f') |
  \clef treble <c' e'>8 r16 <f' g'>[ <e' g'> <d' f' g'>] |
  <c' e' g'>8 \clef bass <f a>[ <g b>] |
  \clef treble c'8 r16 <f' g'>[ <e' g'> <d' f' g'>] |
  <c' e' g'>8 \clef bass <f a>[ <g b>] |
  <gis b>8 r r | R4. | R | R |

  \themeLeft \tonic \middleLeft \themeLeft

  \pulse 5 a,16 | \pulse 1 <d, a,>16 | \pulse 1 <dis, a,>16 |
  <e, a,>16 q q q <e, gis,> q | <a,, a,> a, a, a, a, a, |
  \pulse 3 a,16 | \pulse 3 bes,16 | b,!16 b, b, b, b, b, | c4 r8 | <e gis>8 r r |
  a,,8 r <a c' e'> | q r q | q r q | q r r | R4. |

  \themeLeft \tonic \middleLeft \themeLeft
  <a,, a,>8 r
}

themeDynamics = { s4.\pp | s | s\< | s\! | s | s\> | s4 s16 s\! | }
middleDynamics = { s4.\mf | s | s\> | s\p | s\dim | s | }

dynamics = {
  s8\pp | s4. | s | s\< | s\! | s | s\> | s4 s16 s\! | s4 | s4. |
  \middleDynamics \themeDynamics s4. | s8. s\< |

  s8\mp s4-\tweak extra-offset #'(-2 . 1.2) -\markup \italic "dolce" | s4. | s | s | s\< | s | s\mf\> |
  s4.\p | s\< | s\mp | s\< | s\mf | s\dim | s | s |

  \themeDynamics s4. | \middleDynamics \themeDynamics

  s4.\p | s\cresc | s | s | s\f | s\> | s | s | s\p |
  s4.\cresc | s | s | s\f | s\dim | s | s | s\p | s |
  s4.\pp | s\< | s | s\mp\> | s |

  \themeDynamics s4. | \middleDynamics \themeDynamics s4
}

% A release stands under the last sixteenth that the pedal holds.
held = { s4\sustainOn s16 s\sustainOff | }
short = { s8.\sustainOn s\sustainOff | }
themePedal = { s4. | \held \held \short s4. | \held \short }
middlePedal = { \short \short \short s4.\sustainOn | s8 s4\sustainOff | s4. | }

pedal = {
  s8 | \themePedal s8.\sustainOn s16\sustainOff | \short
  \middlePedal \themePedal \short s4. |
  \short \short s4. | \short \short s4.*10 |
  \themePedal \short \middlePedal \themePedal
  s4. | \held \short \held \held s4.*4 | \held \short \held \held s4.*5 |
  s4.\sustainOn | s | s4 s8\sustainOff | s4.*2 |
  \themePedal \short \middlePedal \themePedal s8\sustainOn s\sustainOff
}

\paper {
  page-count = 3
  systems-per-page = 6
}

\score {
  \new PianoStaff <<
    \new Staff = "right" \right
    \new Dynamics \dynamics
    \new Staff = "left" \left
    \new Dynamics \with { \override SustainPedal.font-size = #-2 } \pedal
  >>
  \layout {
    \context { \Score \override DynamicTextSpanner.style = #'none }
  }
}
