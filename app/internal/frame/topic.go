package frame

// Topic names notices that go out of date together.
type Topic string

// NotifyOf is Notify for a notice that Withdraw takes away.
func (f *Frame) NotifyOf(topic Topic, notice Notice) {
	if f.topics == nil {
		f.topics = map[Topic][]func(){}
	}
	f.topics[topic] = append(f.topics[topic], f.Notify(notice))
}

// Withdraw dismisses the notices of a topic.
func (f *Frame) Withdraw(topic Topic) {
	for _, dismiss := range f.topics[topic] {
		dismiss()
	}
	delete(f.topics, topic)
}
