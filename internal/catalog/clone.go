package catalog

import (
	"bytes"
	"encoding/json"
)

// Clone gives a copy that shares nothing.
func Clone[R Record](record R) R {
	clone := New(record.Type())
	_ = json.Unmarshal(document(record), clone) // it reads what it wrote
	return clone.(R)
}

// Same reports whether two records say the same, whenever they were saved.
func Same(a, b Record) bool { return bytes.Equal(content(a), content(b)) }

func content(record Record) []byte {
	bare := New(record.Type())
	assign(bare, record)
	head := bare.Head()
	head.Revision, head.Created, head.Updated = 0, AccessInfo{}, AccessInfo{}
	if object, is := bare.(*MediaObject); is {
		object.Use = Use{}
	}
	return document(bare)
}

func document(record Record) []byte {
	encoded, _ := json.Marshal(record) // only a NaN could fail, which no record that was read has
	return encoded
}
