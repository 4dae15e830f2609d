% The pictures beside this file, which are made by:
%   lilypond --png -dresolution=150 -dpixmap-format=pnggray scores.ly
%   mogrify -trim -bordercolor white -border 40 -depth 4 -strip *.png
\version "2.24.0"
\paper { tagline = ##f indent = 0 ragged-last = ##f }

% Stems that span the staff exactly, hollow heads, a C clef, and changes of key and time.
\book { \bookOutputName "solo" \score { {
  \time 2/4 \key d \major
  fis'2 | e''4 fis'4~ | fis'8 g' <fis' a' cis'' e''>4 | e''2 \break
  d'16 e' fis' g' a' b' cis'' d'' | R2 | \time 3/4 <e' e''>2 fis'4 \break
  \key aes \major \time 4/4 f'2 ees''2 | \compressMMRests R1*8 | c''1 \bar "||" g'1 | aes'2 f' \break
  \clef alto g2 f' | g4 f' g f' | c'1 \bar "|."
} } }

% An upbeat before a repeat, a repeat straight after the signatures, a natural that looks
% like dots, a double bar inside a bar, and a bar that runs over the end of its system.
right = {
  \time 3/4 \key f \major \partial 4 c''4
  \repeat volta 2 { <f' a' c'' f''>2 g''4 | e''4 d'' c'' | f'2. }
  \key d \major d''4 e'' fis'' \break
  \repeat volta 2 { a'4 b' cis'' | <fis' d''>2. } \repeat volta 2 { e''4 fis' e'' | d''2. } \break
  d''8 e'' fis'' g'' a'' b'' | a''8 g'' fis'' e'' d'' cis'' | b'8 cis'' d''4 \bar "||" a'4 |
  d''8 e'' fis'' g'' a'' b'' | a''8 g'' fis'' e'' d'' cis'' \break
  d''4 e'' fis'' | g''4 fis'' e'' | d''4 cis'' \bar "" \break
  b'4 | a'4 b' cis'' | d''2. \bar "|."
}
left = {
  \clef bass \key f \major r4 <a, c f a>2 g4 | g4 f e | a,2. \key d \major d2.
  a,4 g a, | d2. | g4 a, g | d2.
  d4 fis a | a,4 cis e | g4 fis r | d4 fis a | a,4 cis e
  d2. | a,2. | d4 e fis | a,2. | d2.
}
\book { \bookOutputName "piano" \score { \new PianoStaff << \new Staff \right \new Staff \left >> } }

tune = { f'4 e'' f' e'' | f'2 e'' | R1 \break g'4 a' b' c'' | d''2 f' | e''2 d'' | c''1 \bar "|." }
low = { \clef bass a,4 g a, g | a,2 g | c1 | e4 f g a | b,2 a, | g2 g, | c1 }

% A small voice staff, whose barlines are not joined to the piano's.
\book { \bookOutputName "song" \score { <<
  \new Staff \with { \magnifyStaff #5/7 } \tune
  \addlyrics { Tall hills hold all the light till all the lit -- tle bells fall still }
  \new PianoStaff << \new Staff \tune \new Staff \low >>
>> } }

% No barline crosses from staff to staff.
\book { \bookOutputName "choir" \score {
  \new ChoirStaff << \new Staff \tune \new Staff \tune \new Staff { \clef "treble_8" \transpose c' c \tune } \new Staff \low >>
} }

% Barlines broken between groups, and a staff of one line.
\book { \bookOutputName "orchestra" \score { <<
  \new StaffGroup << \new Staff \tune \new Staff \low >>
  \new RhythmicStaff \tune
  \new StaffGroup << \new Staff \tune \new Staff { \clef alto \transpose c' c \tune } \new Staff \low >>
>> \layout { #(layout-set-staff-size 15) } } }

% Five lines of a guitar's tablature are not a staff, and an ossia is not a system.
\book { \bookOutputName "asides"
  \score { \new StaffGroup << \new Staff \tune \new TabStaff \transpose c' c \tune >> }
  \score { { c''4 d'' e'' f'' | g''1 } \layout { #(layout-set-staff-size 13) ragged-right = ##t } }
}

\book { \bookOutputName "text"
  \markup \fill-line { \fontsize #6 "PREFACE" }
  \markup \justify { #@(apply append (make-list 24 (string-split
    "The editor has left the fingering as the first edition gives it, and marks all additions with brackets." #\space))) }
}
