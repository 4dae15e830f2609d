% The look that the scores share.

\include "facts.ily"

\paper {
  #(set-paper-size "a4")
  top-margin = 11\mm
  bottom-margin = 11\mm
  left-margin = 15\mm
  right-margin = 14\mm
  indent = 9\mm
  ragged-last-bottom = ##f
  markup-system-spacing = #'((basic-distance . 14) (padding . 2) (stretchability . 10))
  top-system-spacing = #'((basic-distance . 11) (padding . 2) (stretchability . 5))
  last-bottom-spacing = #'((basic-distance . 10) (padding . 2.5) (stretchability . 10))
  oddHeaderMarkup = \markup \unless \on-first-page \fill-line {
    \small \italic \fromproperty #'header:title
  }
  evenHeaderMarkup = \oddHeaderMarkup
  oddFooterMarkup = \markup \column {
    \if \on-first-page \fill-line { \abs-fontsize #8 \fromproperty #'header:copyright }
    \fill-line { \fromproperty #'page:page-number-string }
  }
  evenFooterMarkup = \oddFooterMarkup
}

\header { tagline = ##f }

\layout {
  \context {
    \Score
    alternativeNumberingStyle = #'numbers-with-letters
    \override BarNumber.font-shape = #'italic
    \override BarNumber.font-size = #-1
    \override BarNumber.padding = #1.6
    \override MetronomeMark.padding = #2.5
    \override MetronomeMark.outside-staff-padding = #1.2
  }
  \context {
    \PianoStaff
    \override StaffGrouper.staff-staff-spacing =
      #'((basic-distance . 11) (minimum-distance . 10) (padding . 1) (stretchability . 3))
  }
}
