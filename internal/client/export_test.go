package client

import "time"

// Hurried shortens the waits. leave is how long a cached file is trusted, and four times that tolerated.
func Hurried(silence, leave time.Duration) Option {
	return func(s *settings) error {
		s.pace = pace{silence: silence, firstWait: time.Millisecond, longestWait: 20 * time.Millisecond, trusted: leave, tolerated: 4 * leave}
		return nil
	}
}
